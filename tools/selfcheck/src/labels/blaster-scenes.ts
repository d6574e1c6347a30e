import { STOCK_BLASTER } from "../common/blaster";
import { players, world } from "../common/services";
import type { GameCopy, Source } from "./game-copy";
import type { Screen, Staging } from "./scenes";

const CLIENT = "LaserBlaster/client";
const POINT = new Vector2(200, 150);
const HIT_KINDS = ["Body", "Head", "Tag", "Shielded"];

type Sources = "held" | "device" | "settingsOpen" | "activeView" | "mouseFreedByKey";
interface State extends Record<Sources, Source<unknown>> {
	setPreferences(changes: object): void;
}

/** Mounts the blaster's whole HUD. What it reads from a real fight is made up, with long numbers. */
export function stageBlaster(copy: GameCopy, screen: () => Screen): Staging {
	const { source } = copy.vide;
	const gives =
		<T>(value: T): (() => T) =>
		() =>
			value;
	const [point, reloading] = [gives(POINT), source(false)];
	const readout = { point, reloading, spread: gives(0), blocked: gives(true), readiness: gives(1), rounds: gives(100) };
	const hits = HIT_KINDS.map((kind) => ({
		ticks: { progress: gives(0) },
		number: { progress: gives(0) },
		kind: gives(kind),
		counted: gives({ kind, damage: 100 }),
		position: () => world.CurrentCamera!.ViewportPointToRay(POINT.X, POINT.Y, 10).Origin,
	}));
	copy.replace<(size: Vector2) => unknown>(`${CLIENT}/hud/layout`, "layOut", (real) => () => real(screen().size));

	const state = new (copy.load<{ ClientState: new () => State }>(`${CLIENT}/state`).ClientState)();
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
	const { Hud } = copy.load<{ Hud: (...needs: unknown[]) => unknown }>(`${CLIENT}/hud/hud`);
	const unmount = copy.vide.mount(() => Hud(state, readout, { hits, incoming: [] }, () => {}));

	return {
		scenes: [
			() => state.device("Mouse"),
			() => [state.mouseFreedByKey(true), reloading(true)],
			() => [state.device("Gamepad"), reloading(false)],
			() => [
				state.device("Touch"),
				state.setPreferences({ touchScheme: "Button", view: "FirstPerson", sensitivity: 1.25 }),
			],
			() => state.settingsOpen(true),
			() => state.setPreferences({ touchScheme: "Point", view: "Shoulder" }),
			() => [settings.SetAttribute("AimAssist", false), state.setPreferences({ view: "Classic" })],
		],
		close: unmount,
	};
}
