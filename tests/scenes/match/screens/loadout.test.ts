import { expect, test } from "vitest";
import { crowded, isOutlined, screens, within } from "./support";

const offersOf = (count: number) =>
	Array.from({ length: count }, (_, index) => ({
		Name: `Gun${index + 1}`,
		ToolTip: "Home-made",
		Damage: 12.6,
		Period: 0.7,
		Range: 99.6,
	}));

async function openLoadout(count: number) {
	const hud = await screens();
	await hud.setOffers(offersOf(count));
	await hud.press("MenuButton", "loadoutTab");
	const cards = async () => (await hud.a.scene()).widgets.filter(({ path }) => /\.Gun\d+$/.test(path));
	const grant = (first: string, second?: string) =>
		hud.serve(
			`local first, second = ...
			game.Players.A:SetAttribute("LoadoutSlot2", first)
			game.Players.A:SetAttribute("LoadoutSlot3", second)`,
			first,
			second,
		);
	const slots = async () =>
		(await hud.all("Slot")).map(({ path, text }) => `${path.split(".").at(-2)} ${text!.value}`).sort();
	return { ...hud, cards, grant, slots };
}

test("the open loadout follows the slots that the server grants, until the player picks their own", async () => {
	const { game, serve, press, grant, slots, cards } = await openLoadout(4);
	await serve(`_G.asked = {}
		game.ReplicatedStorage.MatchBoard.Loadout.OnServerEvent:Connect(function(_, first, second)
			table.insert(_G.asked, first .. " " .. second)
		end)`);
	expect(await slots()).toEqual([]);
	await grant("Gun1");
	// With a slot missing there is no pair to ask for.
	await press("Gun3", "Gun3");
	expect(await slots()).toEqual(["Gun1 Slot 2"]);
	await grant("Gun4", "Gun2");
	expect(await slots()).toEqual(["Gun2 Slot 3", "Gun4 Slot 2"]);
	expect(
		(await cards())
			.filter(isOutlined)
			.map(({ path }) => path.slice(-4))
			.sort(),
	).toEqual(["Gun2", "Gun4"]);

	await press("Gun4", "Gun1");
	expect(await slots()).toEqual(["Gun1 Slot 3", "Gun4 Slot 2"]);
	await press("Gun3");
	await grant("Gun4", "Gun1");
	await press("scoresTab", "loadoutTab");
	expect(await slots()).toEqual(["Gun1 Slot 3", "Gun3 Slot 2"]);
	expect(await game.server.run("return _G.asked")).toEqual(["Gun4 Gun1", "Gun3 Gun1"]);
});

test("more blasters than fit are shown a page at a time, and the open menu follows the rack", async () => {
	const { press, texts, one, cards, setOffers, grant, slots } = await openLoadout(13);
	const names = async () => (await texts("Title")).map((name) => Number(name.slice(3))).sort((a, b) => a - b);
	const places = async () => {
		const page = await one("Menu.Page");
		return (await cards()).sort((a, b) => a.path.localeCompare(b.path)).map((card) => within(page, card));
	};
	expect([await names(), await texts("NextPage")]).toEqual([[1, 2, 3, 4, 5, 6], ["1/3\n>"]]);
	expect(crowded(await one("Menu.Page"), [...(await cards()), await one("NextPage"), await one("Advice")])).toEqual([]);
	expect(within(await one("Menu.Page"), await one("NextPage"))).toEqual([420, 36, 44, 258]);
	expect((await places()).at(-1)).toEqual([213, 210, 203, 83]);

	await grant("Gun1", "Gun2");
	await press("NextPage", "Gun9");
	expect([await names(), await texts("NextPage"), await slots()]).toEqual([
		[7, 8, 9, 10, 11, 12],
		["2/3\n>"],
		["Gun9 Slot 2"],
	]);
	await press("NextPage");
	expect(await names()).toEqual([13]);
	await press("NextPage");
	expect([await names(), await slots()]).toEqual([[1, 2, 3, 4, 5, 6], ["Gun2 Slot 3"]]);

	await press("NextPage");
	await setOffers(offersOf(6));
	expect([await names(), await texts("NextPage")]).toEqual([[1, 2, 3, 4, 5, 6], []]);
	await setOffers(offersOf(5));
	expect((await places()).at(-1)).toEqual([6, 210, 227, 83]);
	await setOffers(offersOf(3));
	expect(await places()).toEqual([
		[6, 36, 227, 124],
		[237, 36, 227, 124],
		[6, 164, 227, 124],
	]);
	await setOffers([]);
	expect([await names(), await texts("NextPage")]).toEqual([[], []]);
});

test("a card gives its blaster's tip and rounded figures, and the advice suits the mode", async () => {
	const { a, texts, one, setBoard, setOffers } = await openLoadout(1);
	expect(await texts("Gun1.Title", "Tip", "Figures")).toEqual(["Gun1", "Home-made", "Damage 13, 86/min, range 100"]);
	expect(crowded(await one("Gun1"), [await one("Gun1.Title"), await one("Tip"), await one("Figures")])).toEqual([]);
	expect(await texts("Advice")).toEqual([expect.stringMatching(/^Pick two/)]);
	await setBoard({ Mode: "Ladder" });
	expect(await texts("Advice")).toEqual([expect.stringMatching(/^In Ladder/)]);
	await setOffers([{ ...offersOf(1)[0], ToolTip: "Fast, with a magazine" }]);
	await a.setLocale("es-es");
	expect(await texts("Tip")).toEqual(["Rápido, con cargador"]);
});
