import { players, world } from "../common/services";
import { create, playerGui } from "../screen/widgets";
import type { GameCopy, Source } from "./game-copy";
import type { Boards } from "./game-data";
import type { Screen, Staging } from "./scenes";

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

type View = Record<
	"board" | "secondsLeft" | "respawnIn" | "ownOut" | "health" | "maxHealth" | "rows" | "ownRow" | "device",
	Source<unknown>
>;
type MeasureScreen = (size: Vector2, topInset: number, fit: object) => { readonly scale: number };

/** Mounts all that the match shows during play. What a server would tell it is made up, with long names. */
export function stagePlay(copy: GameCopy, screen: () => Screen): Staging {
	const feed = new Instance("BindableEvent");
	copy.replace<object>("Match/shared/board", "feedRemote", () => ({ OnClientEvent: feed.Event }));
	const { setPreferences } = copy.load<{ setPreferences: (changes: object) => void }>("LaserBlaster/client/state");
	const { notSaving } = copy.load<{ notSaving: Source<boolean> }>(`${CLIENT}/records/state`);
	const view = makeView(copy);
	return {
		scenes: [
			() => [setPreferences({ view: "Classic", touchScheme: "Point" }), feed.Fire(TAG)],
			() => [setPreferences({ view: "Shoulder" }), feed.Fire({ ...TAG, headShot: true })],
			() => view.board({ ...BOARD, Mode: "Ladder" }),
			() => [view.board(BOARD), view.device("Gamepad")],
			() => view.device("Touch"),
			() => setPreferences({ touchScheme: "Button" }),
			() => notSaving(true),
			() => view.respawnIn(10),
			() => view.ownOut(TAG),
			() => view.ownOut({ ...TAG, blaster: "Scatter" }),
			() => view.respawnIn(undefined),
		],
		close: show(copy, "play/play-hud", "PlayHud", view, screen),
	};
}

/** Mounts the menu, and hangs the boards, which show the same records. */
export function stageMenu(copy: GameCopy, screen: () => Screen, boards: Boards): Staging {
	const { openTab } = copy.load<{ openTab: Source<string> }>(`${CLIENT}/menu/state`);
	const { standings, ownRecord } = copy.load<Record<string, Source<object>>>(`${CLIENT}/records/state`);
	const { offers, SLOT_ATTRIBUTES } = copy.load<{ offers: { read(): { Name: string }[] }; SLOT_ATTRIBUTES: string[] }>(
		"Match/shared/loadout",
	);
	SLOT_ATTRIBUTES.forEach((attribute, index) =>
		players.LocalPlayer.SetAttribute(attribute, offers.read()[index]?.Name),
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
	copy.load<{ hangWallBoards: () => void }>(`${CLIENT}/records/wall-boards`).hangWallBoards();

	const view = makeView(copy);
	const unmount = show(copy, "menu/menu", "Menu", view, screen);
	const result = (Mode: string, Winner: string): unknown => view.board({ ...BOARD, Phase: "Result", Mode, Winner });
	return {
		scenes: [
			() => openTab("records"),
			() => standings({ weekly: [] }),
			() => [standings({ weekly: STANDINGS, allTime: STANDINGS }), copy.press("Tab_you")],
			() => ownRecord({ totals: TOTALS, scores: { weekly: 99_999, allTime: 99_999 } }),
			() => copy.press("Tab_weekly"),
			() => [standings({}), openTab("loadout")],
			() => view.board({ ...BOARD, Mode: "Ladder" }),
			() => openTab("scores"),
			() => view.board({ ...BOARD, Mode: "FreeForAll" }),
			() => view.board(BOARD),
			() => [view.secondsLeft(10), result("Teams", "Blue")],
			() => result("Teams", "Orange"),
			() => result("Teams", ""),
			() => result("FreeForAll", NAME),
			() => result("FreeForAll", ""),
		],
		close: () => [unmount(), walls.forEach((wall) => wall.Destroy())],
	};
}

function makeView({ vide: { source } }: GameCopy): View {
	const { UserId } = players.LocalPlayer;
	const rows = ["Blue", "Orange"].map((Side, Order) => ({
		Name: NAME,
		UserId: UserId + Order,
		Side,
		Order,
		Tags: 14,
		Outs: 14,
		Accuracy: 100,
	}));
	return {
		board: source<unknown>(BOARD),
		secondsLeft: source<unknown>(180),
		respawnIn: source(),
		ownOut: source(),
		health: source<unknown>(100),
		maxHealth: source<unknown>(100),
		rows: source<unknown>(rows),
		ownRow: source<unknown>(rows[0]),
		device: source<unknown>("Mouse"),
	};
}

/** Puts a component in a scaled frame, as the match's own script does. Gives a function that removes it. */
function show(copy: GameCopy, path: string, name: string, view: View, screen: () => Screen): () => void {
	const { derive, effect, mount } = copy.vide;
	const { measureScreen } = copy.load<{ measureScreen: MeasureScreen }>(`${CLIENT}/screen`);
	const component = copy.load<Record<string, (props: object) => unknown>>(`${CLIENT}/${path}`)[name];
	const frame = create("Frame", create("ScreenGui", playerGui(), { Name: "Match" }), {
		Name: "Scaled",
		BackgroundTransparency: 1,
	});
	const scale = create("UIScale", frame, {});
	const unmount = mount(() => {
		const measured = derive(() => measureScreen(screen().size, screen().topInset, PLAIN_FIT));
		effect(() => (scale.Scale = measured().scale));
		return component({ view, screen: measured, shown: () => true });
	}, frame);
	return () => [unmount(), frame.Parent?.Destroy()];
}
