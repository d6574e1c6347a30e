import { STOCK_BLASTER } from "../common/blaster";
import { players } from "../common/services";
import type { GameCopy, Source } from "./game-copy";
import type { Screen, Staging } from "./scenes";

const CLIENT = "LaserBlaster/client";
const POINT = new Vector2(200, 150);
const HIT_KINDS = ["Body", "Head", "Tag", "Shielded"];

type State = Record<"held" | "device" | "settingsOpen" | "activeView" | "hudVisible", Source<unknown>> & {
	readonly setPreferences: (changes: object) => void;
};

/** Mounts the blaster's whole HUD. What it reads from a real fight is made up, with long numbers. */
export function stageBlaster(copy: GameCopy, screen: () => Screen): Staging {
	const { source } = copy.vide;
	const gives =
		<T>(value: T): (() => T) =>
		() =>
			value;
	const [point, reloading] = [source<Vector2 | undefined>(POINT), source(false)];
	const readout = { point, reloading, spread: gives(0), blocked: gives(true), readiness: gives(1), rounds: gives(100) };
	const marks = HIT_KINDS.map((kind) => ({
		ticks: { progress: gives(0) },
		number: { progress: gives(0) },
		kind: gives(kind),
		counted: gives({ kind, damage: 100 }),
		screenPoint: gives(POINT),
	}));
	copy.replace<(size: Vector2) => unknown>(`${CLIENT}/hud/layout`, "layOut", (real) => () => real(screen().size));
	copy.replace(`${CLIENT}/hud/readout`, "useReadout", () => gives(readout));
	copy.replace(`${CLIENT}/hud/marks`, "useMarks", () => gives(marks));

	const state = copy.load<State>(`${CLIENT}/state`);
	const { freedByKey } = copy.load<{ freedByKey: Source<boolean> }>(`${CLIENT}/input/mouse-lock`);
	const stats = copy.load<{ readStats: (tool: Tool) => object }>("LaserBlaster").readStats(STOCK_BLASTER);
	const settings = copy.root.FindFirstChild("LaserBlaster")!;
	settings.SetAttribute("LetPlayersChooseView", true);
	settings.SetAttribute("AimAssist", true);
	state.held({
		character: players.LocalPlayer.Character,
		tool: STOCK_BLASTER,
		stats: { ...stats, MagazineSize: 100, Zoom: 2 },
	});
	state.activeView("Shoulder");
	copy.load<{ mountHud: () => void }>(`${CLIENT}/hud/hud`).mountHud();

	return {
		scenes: [
			() => state.device("Mouse"),
			() => [freedByKey(true), reloading(true)],
			() => [state.device("Gamepad"), reloading(false)],
			() => [
				state.device("Touch"),
				state.setPreferences({ touchScheme: "Button", view: "FirstPerson", sensitivity: 1.25 }),
			],
			() => state.settingsOpen(true),
			() => state.setPreferences({ touchScheme: "Point", view: "Shoulder" }),
			() => [settings.SetAttribute("AimAssist", false), state.setPreferences({ view: "Classic" })],
		],
		// With no crosshair, the HUD gives the mouse's cursor back.
		close: () => [point(undefined), state.hudVisible(false)],
	};
}
