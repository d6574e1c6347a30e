import { players, world } from "../common/services";
import { create, playerGui } from "../screen/widgets";
import type { GameCopy, Source } from "./game-copy";
import type { Boards, NetworkModule } from "./game-data";
import type { Scene, Screen, Staging } from "./scenes";

const CLIENT = "Match/client";
/** As long as a name can be. */
const NAME = "WMWTwentyLettersLong";
const PLAIN_FIT = { scale: 1, margin: Vector2.zero, chat: new Rect() };
const BOARD = {
	Phase: "Playing",
	Mode: "Teams",
	ScoreLimit: 15,
	BlueScore: 14,
	OrangeScore: 14,
	BestScore: 14,
	Winner: "",
};
const TAG = { tagger: NAME, tagged: NAME, side: "Orange", headShot: false, health: 100, maxHealth: 100 };
const TOTALS = { tags: 99_999, botTags: 99_999, outs: 99_999, wins: 9_999, shots: 1, hits: 1 };
const STANDINGS = [
	{ userId: 1, name: NAME, tags: 99_999 },
	{ userId: 10_000_000_000, tags: 9_999 },
];

/** The client's real state, whose sources the scenes set. Nothing refreshes it, so they keep what they are given. */
interface State {
	readonly match: Record<
		"board" | "rows" | "feed" | "secondsLeft" | "respawnIn" | "ownOut" | "health" | "device",
		Source<unknown>
	>;
	readonly records: Record<"standings" | "ownRecord" | "page" | "savingNotice", Source<unknown>>;
	readonly loadout: { readonly offers: () => { Name: string }[] };
	readonly openTab: Source<string>;
}
type MeasureScreen = (size: Vector2, topInset: number, fit: object) => { readonly scale: number };

/** Mounts all that the match shows during play. What a server would tell it is made up, with long names. */
export function stagePlay(copy: GameCopy, screen: () => Screen): Staging {
	const { setPreferences } = copy.load<Record<"Client", Record<string, Source<object>>>>("LaserBlaster").Client;
	const [{ match, records }, close] = show(copy, "play/play-hud", "PlayHud", screen);
	return {
		scenes: [
			() => [setPreferences({ view: "Classic", touchScheme: "Point" }), match.feed([TAG])],
			() => [setPreferences({ view: "Shoulder" }), match.feed([{ ...TAG, headShot: true }, TAG])],
			...inEachMode(copy, match),
			() => match.device("Gamepad"),
			...inEachMode(copy, match),
			() => match.device("Touch"),
			() => setPreferences({ touchScheme: "Button" }),
			() => records.savingNotice("Due"),
			() => match.respawnIn(10),
			() => match.ownOut(TAG),
			() => match.ownOut({ ...TAG, blaster: "Scatter" }),
			() => match.respawnIn(undefined),
		],
		close,
	};
}

/** Mounts the menu, and hangs the boards, which show the same records. */
export function stageMenu(copy: GameCopy, screen: () => Screen, boards: Boards): Staging {
	const [{ match, records, loadout, openTab }, unmount] = show(copy, "menu/menu", "Menu", screen);
	const { standings, ownRecord, page } = records;
	copy
		.load<{ SLOT_ATTRIBUTES: string[] }>("Match/shared/attributes")
		.SLOT_ATTRIBUTES.forEach((attribute, index) =>
			players.LocalPlayer.SetAttribute(attribute, loadout.offers()[index]?.Name),
		);

	const walls = [...boards].map(([tag, Size]) => {
		const part = create("Part", world, {
			Size,
			Anchored: true,
			CanCollide: false,
			CFrame: new CFrame(world.CurrentCamera!.Focus.Position),
		});
		part.AddTag(tag);
		return part;
	});
	const { hangWallBoards } = copy.load<{ hangWallBoards: Callback }>(`${CLIENT}/records/wall-boards`);
	hangWallBoards(records, playerGui());

	const result = (Mode: string, Winner: string): unknown => match.board({ ...BOARD, Phase: "Result", Mode, Winner });
	return {
		scenes: [
			() => openTab("records"),
			() => standings({ weekly: [] }),
			() => [standings({ weekly: STANDINGS, allTime: STANDINGS }), page("you")],
			() => ownRecord({ totals: TOTALS, scores: { weekly: 99_999, allTime: 99_999 } }),
			() => page("weekly"),
			() => [standings({}), openTab("loadout")],
			...inEachMode(copy, match),
			() => openTab("scores"),
			...inEachMode(copy, match),
			() => [match.secondsLeft(10), result("Teams", "Blue")],
			() => result("Teams", "Orange"),
			() => result("Teams", ""),
			() => result("FreeForAll", NAME),
			() => result("FreeForAll", ""),
		],
		close: () => [unmount(), walls.forEach((wall) => wall.Destroy())],
	};
}

/** One scene for each mode, so that a new mode's texts are checked with no change here. */
function inEachMode(copy: GameCopy, match: State["match"]): Scene[] {
	const { MODES } = copy.load<{ MODES: { name: string }[] }>("Match/shared/modes");
	return MODES.map((mode) => () => match.board({ ...BOARD, Mode: mode.name }));
}

/** Puts a component in a scaled frame, as the match's own script does. Gives its state, and a function that removes it. */
function show(copy: GameCopy, path: string, name: string, screen: () => Screen): [State, () => void] {
	const { derive, effect, mount } = copy.vide;
	const { measureScreen } = copy.load<{ measureScreen: MeasureScreen }>(`${CLIENT}/ui/screen`);
	const { createClientState } = copy.load<{ createClientState: (network: object) => State }>(`${CLIENT}/state`);
	const network = copy.load<NetworkModule>("Match/shared/network").findNetwork();
	const component = copy.load<Record<string, (props: object) => unknown>>(`${CLIENT}/${path}`)[name];
	const frame = create("Frame", create("ScreenGui", playerGui(), { Name: "Match" }), {
		Name: "Scaled",
		BackgroundTransparency: 1,
	});
	const scale = create("UIScale", frame, {});
	let state!: State;
	const unmount = mount(() => {
		state = createClientState(network);
		const measured = derive(() => measureScreen(screen().size, screen().topInset, PLAIN_FIT));
		effect(() => (scale.Scale = measured().scale));
		return component({ state, screen: measured, shown: () => true });
	}, frame);

	const { match } = state;
	const row = { Name: NAME, Tags: 14, Outs: 14, Accuracy: 100 };
	match.rows(
		["Blue", "Orange"].map((Side, Order) => ({ ...row, UserId: players.LocalPlayer.UserId + Order, Side, Order })),
	);
	match.board(BOARD);
	match.secondsLeft(180);
	match.health(100);
	match.device("Mouse");
	return [state, () => [unmount(), frame.Parent?.Destroy()]];
}
