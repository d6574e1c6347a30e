import { Players, UserInputService, Workspace } from "@rbxts/services";
import Vide, { cleanup, source } from "@rbxts/vide";
import { DEBUG_ATTRIBUTE, mayDebug } from "../../shared/debug-access";
import { ROOT } from "../../shared/settings";
import type { DebugReport, FaultReport } from "../../shared/wire/remotes";
import {
	AMBER,
	Button,
	CENTRE,
	ControlsGui,
	placedAt,
	toOffset,
	useProperty,
	useScreenFit,
	ViewportGui,
} from "../hud/widgets";
import type { ClientState } from "../state";
import { LogPanel } from "./log-panel";
import { Markers } from "./markers";
import { describeFault, describeLog, LogEntry } from "./shot-log";

const TOGGLE_KEY = Enum.KeyCode.P;
const MODIFIERS = [Enum.ModifierKey.Shift, Enum.ModifierKey.Ctrl, Enum.ModifierKey.Alt, Enum.ModifierKey.Meta];
const SHOTS_LISTED = 4;
const FAULTS_LISTED = 2;

/** Builds the overlay's button for as long as the server lets this player have it, and nothing otherwise. */
export function offerDebugOverlay(state: ClientState, remote: RemoteEvent): void {
	let unmount: (() => void) | undefined;
	const refresh = (): void => {
		const allowed = mayDebug(Players.LocalPlayer);
		if (allowed === (unmount !== undefined)) return;
		unmount?.();
		unmount = allowed ? Vide.mount(() => DebugToggle(state, remote)) : undefined;
	};
	ROOT.GetAttributeChangedSignal("DebugOverlay").Connect(refresh);
	Players.LocalPlayer.GetAttributeChangedSignal(DEBUG_ATTRIBUTE).Connect(refresh);
	refresh();
}

function DebugToggle(state: ClientState, remote: RemoteEvent): Vide.Node {
	const open = source(false);
	let close: (() => void) | undefined;
	const setOpen = (value: boolean): void => {
		if (value === open()) return;
		remote.FireServer(open(value));
		close?.();
		close = value ? Vide.mount(() => Overlay(state, remote)) : undefined;
	};
	cleanup(() => setOpen(false));
	cleanup(
		UserInputService.InputBegan.Connect((input, processed) => {
			// With a modifier the key is Roblox's: Shift+P is its free camera.
			const modified = MODIFIERS.some((modifier) => input.IsModifierKeyDown(modifier));
			if (!processed && input.KeyCode === TOGGLE_KEY && !modified) setOpen(!open());
		}),
	);

	return (
		<ControlsGui name="LaserBlasterDebugToggle" enabled={() => !state.settingsOpen()} fit={useScreenFit(state)}>
			{(layout) => (
				<Button
					Name="DebugButton"
					{...placedAt(() => layout().debugButton)}
					Text={() => (open() ? "Hide\n(P)" : "Debug\n(P)")}
					TextSize={12}
					Activated={() => setOpen(!open())}
				/>
			)}
		</ControlsGui>
	);
}

function Overlay(state: ClientState, remote: RemoteEvent): Vide.Node {
	const entries = new Array<LogEntry>();
	let refusals: DebugReport["refusals"] = new Map();
	const faults = new Array<FaultReport>();
	const describe = (): string[] => [...faults.map(describeFault), ...describeLog(entries, refusals)];
	const lines = source(describe());
	const pointer = source<Vector2>();
	const markers = new Markers();
	cleanup(markers);

	const update = (sequence: number, change: (entry: LogEntry) => void): void => {
		const entry = entries.find(({ shot }) => shot.sequence === sequence);
		if (entry) change(entry);
		lines(describe());
	};
	cleanup(
		state.fired.subscribe((shot) => {
			if (entries.unshift({ shot }) > SHOTS_LISTED) entries.pop();
			pointer(shot.screenPoint);
			lines(describe());
		}),
	);
	cleanup(state.judged.subscribe((result) => update(result.shot.sequence, (entry) => (entry.result = result))));
	cleanup(
		remote.OnClientEvent.Connect((report: DebugReport | FaultReport) => {
			if ("kind" in report) {
				if (faults.unshift(report) > FAULTS_LISTED) faults.pop();
				lines(describe());
				return;
			}
			refusals = report.refusals;
			update(report.sequence, (entry) => {
				entry.report = report;
				markers.show(entry.shot, report.boxes);
			});
		}),
	);

	return (
		<ViewportGui Name="LaserBlasterDebug" DisplayOrder={1}>
			<frame
				Name="Pointer"
				Visible={() => pointer() !== undefined}
				Position={() => toOffset(pointer() ?? Vector2.zero)}
				Size={UDim2.fromOffset(8, 8)}
				AnchorPoint={CENTRE}
				Rotation={45}
				BackgroundColor3={AMBER}
			/>
			<LogPanel lines={lines} viewport={useProperty(Workspace.CurrentCamera!, "ViewportSize")} />
		</ViewportGui>
	);
}
