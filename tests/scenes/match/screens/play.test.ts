import { expect, test } from "vitest";
import { BLASTER } from "../../../support/games";
import { crowded, hueOf, isOutlined, OWN_ID, screens, within } from "./support";

const OWN_OUT = { tagger: "Bea", tagged: "A", taggedId: OWN_ID, side: "Orange", health: 50, maxHealth: 200 };
const OTHERS = { tagger: "Cy", tagged: "Di", taggerId: 1, taggedId: 2, side: "Blue", health: 1, maxHealth: 100 };

test("the band has each team's score with one's own outlined, or else one's own and the best", async () => {
	const { setBoard, setRows, one } = await screens();
	const band = async () =>
		[await one("BlueScore"), await one("OrangeScore")].map(
			(plate) =>
				`${plate.text!.value} ${hueOf(plate.text!.color)}${isOutlined(plate) ? ` in ${hueOf(plate.stroke!.color)}` : ""}`,
		);
	await setBoard({ BlueScore: 3, OrangeScore: 5, BestScore: 4, ScoreLimit: 9 });
	expect(await band()).toEqual(["Blue 3/9 blue", "Orange 5/9 orange"]);
	await setRows([
		{ Name: "A", UserId: 8, Side: "Blue", Tags: 4, Outs: 0 },
		{ Name: "A", UserId: OWN_ID, Side: "Orange", Tags: 2, Outs: 1 },
	]);
	expect(await band()).toEqual(["Blue 3/9 blue", "Orange 5/9 orange in orange"]);
	await setBoard({ Mode: "FreeForAll" });
	expect(await band()).toEqual(["You 2/9 pale", "Best 4/9 pale"]);
	await setRows([]);
	expect(await band()).toEqual(["You 0/9 pale", "Best 4/9 pale"]);
	const [left, clock, right] = [await one("BlueScore"), await one("Clock"), await one("OrangeScore")];
	expect(clock.x + clock.width / 2).toBe((left.x + right.x + right.width) / 2);
});

test("the clock rounds up and stops at nought, and health rounds up and fills its share of the bar", async () => {
	const { game, serve, spawn, texts, one } = await screens();
	const health = async () => [
		...(await texts("Health")),
		((await one("Fill"))?.width ?? 0) / (await one("HealthBar")).width,
	];
	expect([await texts("Clock"), await health()]).toEqual([["0:00"], ["Health 0", 0]]);
	await serve(`game.ReplicatedStorage.MatchBoard:SetAttribute("EndsAt", workspace:GetServerTimeNow() + 60.1)`);
	expect(await texts("Clock")).toEqual(["1:00"]);
	await game.step(1.1);
	expect(await texts("Clock")).toEqual(["0:59"]);
	await spawn();
	await serve("workspace.A.Humanoid.MaxHealth = 200 workspace.A.Humanoid.Health = 49.2");
	expect(await health()).toEqual(["Health 50", 0.25]);
	await serve("workspace.A.Humanoid.MaxHealth = 10.5 workspace.A.Humanoid.Health = 10.5");
	expect(await health()).toEqual(["Health 11", 1]);
});

test("the card replaces the health bar and tells only of one's own out, for as long as one is out", async () => {
	const { game, send, spawn, respawnIn, texts, one } = await screens();
	await spawn();
	await send("Feed", OTHERS);
	expect(await texts("TaggedCard", "Recap")).toEqual([]);
	await respawnIn(2.9);
	expect(await texts("Tagger", "Means", "Respawn", "Health")).toEqual(["You are out", "", "Back in 3"]);
	expect(await one("TaggerHealth")).toBeUndefined();

	await send("Feed", OWN_OUT);
	await game.step(3.2);
	// A respawn that is late is still to come.
	expect(await texts("Tagger", "Means", "Respawn", "Recap")).toEqual([
		"Bea tagged you",
		"They had 50 health left.",
		"Back in 1",
	]);
	const card = await one("TaggedCard");
	const lines = await Promise.all(["Tagger", "Means", "TaggerHealth", "Respawn"].map(one));
	expect([hueOf(card.stroke!.color), hueOf(lines[0].text!.color), crowded(card, lines)]).toEqual([
		"orange",
		"orange",
		[],
	]);
	expect((await one("Left")).width / lines[2].width).toBe(0.25);
	await send("Feed", { ...OWN_OUT, health: 300 });
	expect((await one("Left")).width).toBe(lines[2].width);
});

test("the recap waits for the new body, and goes 3 s after the tag", async () => {
	const { game, send, spawn, texts } = await screens();
	await send("Feed", { ...OWN_OUT, blaster: "Lance" });
	expect(await texts("Recap", "Round.Hint")).toEqual([]);
	await spawn();
	await game.step(2);
	expect(await texts("Recap")).toEqual(["Bea tagged you\nThey used Lance and had 50 health."]);
	await game.step(0.8);
	expect(await texts("Recap", "Round.Hint")).toEqual([]);
});

test("the feed keeps the last three tags, each for 5 s, although one player made them all", async () => {
	const { game, send, texts } = await screens({ frameRate: 10 });
	for (const tagged of "WXYZ") await send("Feed", { ...OTHERS, tagged }).then(() => game.step(0.25));
	await game.step(3.3);
	expect(await texts("Tag")).toEqual(["Cy tagged Z", "Cy tagged Y", "Cy tagged X"]);
	await game.step(0.5);
	expect(await texts("Tag")).toEqual(["Cy tagged Z", "Cy tagged Y"]);
});

test("feed lines stack in the tagger's colour, each goes in its own time, and long ones push the oldest out", async () => {
	const { game, send, all, one } = await screens({ frameRate: 10 });
	const lines = async () => {
		const feed = await one("Feed");
		return (await all("Tag")).map((line) => [
			line.text!.value,
			hueOf(line.text!.color),
			isOutlined(line),
			within(feed, line)[1],
			line.height,
		]);
	};
	await send("Feed", OTHERS);
	await game.step(1);
	await send("Feed", OWN_OUT);
	expect(await lines()).toEqual([
		["Bea tagged A", "orange", true, 0, 16],
		["Cy tagged Di", "blue", false, 18, 16],
	]);
	await game.step(4);
	expect(await lines()).toEqual([["Bea tagged A", "orange", true, 0, 16]]);

	const [tagger, tagged] = ["W".repeat(16), "M".repeat(16)];
	await send("Feed", { tagger, tagged });
	await send("Feed", OTHERS);
	expect(await lines()).toEqual([
		["Cy tagged Di", "blue", false, 0, 16],
		[`${tagger} tagged ${tagged}`, "pale", false, 18, 27],
	]);
});

test("the hint suits the device and the way of firing, and ends with the first life", async () => {
	const { game, a, texts, respawnIn, setBoard } = await screens({ device: "phone" });
	await setBoard({ Mode: "Ladder", EndsAt: 2 ** 31 });
	expect(await texts("Round.Hint", "MenuButton.Key")).toEqual([
		"Tap an enemy to fire, or hold. Drag to look around.",
		"Menu",
	]);
	await a.run(`${BLASTER}.Client.setPreferences({ touchScheme = "Button" })`);
	await game.step(1.2);
	expect(await texts("Round.Hint")).toEqual(["Hold FIRE to shoot. Drag to aim."]);
	await a.pressKey("DPadLeft");
	await game.step(0.1);
	expect(await texts("Round.Hint")).toEqual(["RT fires. A tag gives a new blaster."]);
	await a.pressKey("Z");
	expect(await texts("Round.Hint")).toEqual(["Click an enemy to fire, or hold. A tag gives a new blaster."]);
	await a.pressKey("DPadLeft");
	await setBoard({ Mode: "Teams" });
	expect(await texts("Round.Hint")).toEqual(["RT fires. RB and LB swap blasters."]);
	await respawnIn(1);
	await respawnIn(undefined);
	expect(await texts("Round.Hint")).toEqual([]);
});
