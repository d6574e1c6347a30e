import { Check, linesOf, skip } from "../common/checks";
import { guiService } from "../common/services";
import { addScreen, create, DARK, playerGui } from "../screen/widgets";
import { stageBlaster } from "./blaster-scenes";
import { findsMisfits, Label, labelsIn, misfitsAmong } from "./fitting";
import { GameCopy } from "./game-copy";
import type { Boards } from "./game-data";
import { stageMenu, stagePlay } from "./match-scenes";
import { Screen, screenOf, Staging } from "./scenes";

const TOP_BAR_HEIGHT = 58;
const SMALLEST_PHONE = screenOf(new Vector2(568, 320 - TOP_BAR_HEIGHT), TOP_BAR_HEIGHT);

/** What one language showed on one screen, over all scenes. */
interface Trial {
	readonly language: string;
	readonly screen: Screen;
	readonly texts: Set<string>;
	readonly misfits: Set<string>;
}

/** On a client: shows each state of the game's real HUDs in each language, and asks Roblox whether the texts fit. */
export function checkLabels(boards: Boards): string[] {
	// The scenes change many times a second, which nobody should have to look at.
	const curtain = addScreen("SelfCheckCurtain");
	create("Frame", curtain, { Size: UDim2.fromScale(1, 1), BackgroundColor3: DARK, BorderSizePixel: 0 });
	const others = playerGui().GetChildren();
	const ownGuis = (): Instance[] =>
		playerGui()
			.GetChildren()
			.filter((gui) => !others.includes(gui));
	try {
		// A new ScreenGui may have no size before it has been drawn.
		task.wait(0.2);
		const window = screenOf(curtain.AbsoluteSize, guiService.GetGuiInset()[0].Y);
		return linesOf([
			["labels: Roblox tells which labels have no room", findsMisfits],
			...tryScenes(window, boards, ownGuis),
		]);
	} finally {
		for (const gui of [curtain, ...ownGuis()]) gui.Destroy();
	}
}

function tryScenes(window: Screen, boards: Boards, ownGuis: () => Instance[]): Check[] {
	const copy = new GameCopy();
	const screen = copy.vide.source(SMALLEST_PHONE);
	const isTooSmall = window.size.X < SMALLEST_PHONE.size.X || window.size.Y < SMALLEST_PHONE.size.Y;
	const trials = new Array<Trial>();
	for (const tried of isTooSmall || window.name === SMALLEST_PHONE.name ? [SMALLEST_PHONE] : [SMALLEST_PHONE, window]) {
		for (const language of copy.languages())
			trials.push({ language, screen: tried, texts: new Set(), misfits: new Set() });
	}

	const play = ({ scenes, close }: Staging): void => {
		for (const scene of scenes) {
			scene();
			for (const trial of trials) {
				copy.vide.batch(() => [screen(trial.screen), copy.locale(trial.language)]);
				// Some parts follow their own size, which Roblox works out once a frame.
				task.wait();
				const labels = labelsIn(ownGuis());
				for (const { Text } of labels) trial.texts.add(Text);
				for (const label of misfitsAmong(labels)) trial.misfits.add(describe(label));
			}
		}
		close();
	};
	play(stageBlaster(copy, screen));
	play(stagePlay(copy, screen));
	play(stageMenu(copy, screen, boards));

	const checks = new Array<Check>();
	for (const trial of trials) for (const check of judge(trial, trials[0])) checks.push(check);
	if (isTooSmall)
		checks.push([`labels: at the window's ${window.name}`, () => skip(`the HUDs need ${SMALLEST_PHONE.name}`)]);
	checks.push(["labels: texts that no label showed", () => unseenKeys(copy, trials).join(", ")]);
	return checks;
}

function judge({ language, screen, texts, misfits }: Trial, source: Trial): Check[] {
	const subject = `labels: in ${language} at ${screen.name}`;
	const checks = [...misfits].sort().map((misfit): Check => [`${subject}, ${misfit}`, () => false]);
	// If Roblox gave no translation, the source texts would pass in its place.
	const translated = [...texts].filter((text) => !source.texts.has(text)).size();
	if (language !== source.language && translated < texts.size() / 4)
		checks.push([`${subject}, the texts are translated`, () => false]);
	return checks.isEmpty()
		? [[`${subject}, every text fits`, () => [!texts.isEmpty(), `${texts.size()} texts`]]]
		: checks;
}

/** So that a text which is added to the game, and to no scene, does not go unnoticed. */
function unseenKeys(copy: GameCopy, trials: readonly Trial[]): string[] {
	const shown = trials.map(({ texts }) => [...texts].join("\n")).join("\n");
	const unseen = new Set(copy.entries().map(({ Key }) => Key));
	for (const [text, keys] of copy.keys) {
		if (shown.find(text, 1, true)[0] !== undefined) for (const key of keys) unseen.delete(key);
	}
	return [...unseen].sort();
}

function describe(label: Label): string {
	const path = label.GetFullName().split(".PlayerGui.").pop();
	return `${path} has no room for "${label.Text.gsub("\n", " / ")[0]}"`;
}
