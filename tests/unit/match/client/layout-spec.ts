import { layOutMenu } from "../../../../src/match/client/menu/layout";
import { layOutPlay } from "../../../../src/match/client/play/layout";
import { fitNames } from "../../../../src/match/client/ui/fit-names";
import { box, measureScreen } from "../../../../src/match/client/ui/screen";
import { expect, test } from "../../support/spec";

const r = (left: number, top: number, right: number, bottom: number) => new Rect(left, top, right, bottom);
const screen = (free: Rect, horizon = 0, chat = new Rect()) => ({ scale: 1, free, horizon, chat });
const play = (width: number, horizon: number, chat?: Rect) =>
	layOutPlay(screen(box(10, 20, width, 380), horizon, chat));
const menu = (width: number, height: number) => layOutMenu(screen(box(10, 20, width, height)));
const measure = (width: number, height: number, scale = 1, margin = Vector2.zero) =>
	measureScreen(new Vector2(width, height), 60, { scale, margin, chat: r(10, 20, 110, 220) });

test("the HUD is enlarged as far as the screen's tighter side allows, up to a limit, and is never shrunk", () => {
	const screens = [measure(450, 220), measure(1350, 880), measure(1800, 550), measure(3600, 1760)];
	expect(screens.map(({ scale }) => scale)).toEqual([1, 1.5, 1.25, 1.6]);
});

test("the screen is free above the hotbar, and on a TV inside margins of which the top bar is a part", () => {
	expect(measure(900, 440)).toEqual({ scale: 1, free: r(4, 2, 896, 368), horizon: 90, chat: r(10, 20, 110, 220) });
	const tv = measure(1920, 1020, 2, new Vector2(96, 80));
	expect(tv).toEqual({ scale: 2, free: r(52, 12, 908, 398), horizon: 132, chat: r(5, 10, 55, 110) });
});

test("the band is in the middle with the button and the feed to its right, as far as there is room", () => {
	expect(play(1000, 102)).toMatch({ band: r(392, 20, 628, 56), notice: r(392, 60, 628, 102) });
	expect(play(1000, 102)).toMatch({ menuButton: r(632, 20, 676, 64), feed: r(680, 20, 920, 76) });
	expect(play(620, 102)).toMatch({ menuButton: r(442, 20, 486, 64), feed: r(490, 20, 630, 76) });
	expect(play(524, 102)).toMatch({ menuButton: r(106, 20, 150, 64), feed: r(394, 20, 534, 76) });
	expect(play(400, 102)).toMatch({ menuButton: r(332, 20, 376, 64), feed: r(170, 106, 410, 162) });
});

test("a notice that would reach the line of sight moves to the left, if it can be read there", () => {
	const notices = [1000, 548, 540].map((width) => play(width, 101).notice);
	expect(notices).toEqual([r(198, 20, 388, 102), r(10, 20, 114, 102), r(162, 60, 398, 102)]);
});

test("the feed narrows beside the chat or moves below it, and stays put if the chat is elsewhere", () => {
	const feed = (chat: Rect) => play(1000, 200, chat).feed;
	expect([r(0, 0, 776, 200), r(0, 0, 777, 200)].map(feed)).toEqual([r(780, 20, 920, 76), r(680, 204, 920, 260)]);
	for (const chat of [r(0, 0, 600, 200), r(0, 0, 800, 10), r(920, 0, 1000, 200), r(0, 76, 800, 200)]) {
		expect(feed(chat), `beside ${chat}`).toEqual(r(680, 20, 920, 76));
	}
});

test("the menu is centred, with the records beside it only where all of them fit", () => {
	const tabsAt = (left: number, ...tops: number[]) => tops.map((top) => box(left, top, 88, 44));
	const wide = { tabs: tabsAt(92, 120, 168, 376), page: r(184, 120, 654, 420), side: r(658, 120, 928, 420) };
	expect(menu(1000, 500)).toEqual(wide);
	expect([menu(836, 500).side, menu(835, 500).side]).toEqual([r(576, 120, 846, 420), undefined]);
	expect(menu(500, 240)).toEqual({ tabs: tabsAt(10, 20, 68, 116, 216), page: r(102, 20, 510, 260) });
});

test("the menu has its tabs along the top of an upright screen", () => {
	const tabs = [10, 110, 210, 310].map((left) => box(left, 230, 96, 44));
	expect(menu(396, 800)).toEqual({ tabs, page: r(10, 278, 406, 610) });
	expect(menu(670, 1000).page).toEqual(r(110, 378, 580, 710));
});

test("a name is cut between letters and no more than it must be, and is never broken over two lines", () => {
	const fit = (name: string, width: number, lines = 1) =>
		fitNames({ width, lines, textSize: 12 }, (cut) => `${cut(name)} wins`);
	expect([fit("é".rep(20), 1000), fit("é".rep(21), 1000)]).toEqual([`${"é".rep(20)} wins`, `${"é".rep(19)}… wins`]);
	expect(fit("Жанна", 5)).toBe("Жан… wins");
	const [oneLine, manyLines] = [1, 5].map((lines) => fit("W".rep(20), 130, lines));
	expect([manyLines.match("^W+… wins$")[0], manyLines.size() > oneLine.size()]).toEqual([manyLines, true]);
});
