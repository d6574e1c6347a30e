import { describe, expect, test } from "vitest";
import { addWall, screenPoint, tap } from "../../../tools/staging/stage";
import { prefer, pullStick, slide, underEachPlayerScripts, viewOf, watchFrames } from "../../support/camera";
import { BLASTER, beams, centreOf, duel, FRAME, verdicts } from "../../support/games";

const SKY = [560, 90] as const;
const LOOK = [470, 110] as const;

underEachPlayerScripts((duel) => {
	/** A phone in a place with Roblox's default settings, long enough after its last drag for the Follow camera to act. */
	async function phoneDuel(touchScheme = "Point", options = {}) {
		const scene = await duel({ a: { device: "phone" }, ...options });
		await scene.a.run(`${BLASTER}.Client.setPreferences({ touchScheme = ... })`, touchScheme);
		await scene.game.step(1.5);
		return scene;
	}

	describe("Point", () => {
		test.each([
			["on an enemy", [8, 3, -30], 0],
			["a fingertip beside a distant one", [25, 3, -90], 10],
		])(
			"a finger that lands %s, slides 10 px and holds, hits every time and leaves the camera",
			async (_, at, beside) => {
				const { game, a } = await phoneDuel("Point", { b: { at } });
				const [x, y] = await screenPoint(a, "B.UpperTorso");
				await a.touchStart(1, x + beside, y);
				await slide(game, a, 1, [x + beside, y], [10, 0], 5);
				await game.step(1.8);
				await a.touchEnd(1);
				await game.step(0.3);
				expect(await verdicts(game)).toEqual(Array(7).fill("Hit"));
				expect((await viewOf(a)).yaw).toBeCloseTo(0);
				expect(await a.run("return workspace.CurrentCamera.CameraType.Name")).toBe("Custom");
			},
		);

		test("a thumb that rests on scenery and then drags turns the camera, and fires nothing more", async () => {
			const { game, a } = await phoneDuel();
			await a.touchStart(1, ...SKY);
			await game.step(0.15);
			await slide(game, a, 1, SKY, [60, 0], 40);
			await game.step(0.5);
			await a.touchEnd(1);
			await game.step(0.3);
			expect(await beams(a)).toHaveLength(1);
			expect((await viewOf(a)).yaw).toBeCloseTo(60, 0);
		});

		test.each(["scenery", "an enemy"])(
			"a tap on %s while another finger turns is one shot, with no zoom",
			async (what) => {
				const { game, a } = await phoneDuel();
				await a.touchStart(1, ...SKY);
				await slide(game, a, 1, SKY, [20, 0], 5);
				const [x, y] = what === "scenery" ? [400, 250] : await screenPoint(a, "B.UpperTorso");
				await a.touchStart(2, x, y);
				await slide(game, a, 1, [SKY[0] + 20, SKY[1]], [20, 0], 5);
				await a.touchEnd(2);
				await slide(game, a, 1, [SKY[0] + 40, SKY[1]], [20, 0], 5);
				await game.step(0.5);
				expect(await verdicts(game)).toEqual([what === "scenery" ? "Miss" : "Hit"]);
				expect(await viewOf(a)).toMatchObject({ yaw: expect.closeTo(60, 0), distance: expect.closeTo(12.5, 1) });
			},
		);

		test.each(["scenery", "an enemy"])("while one finger fires at %s, a second turns the camera", async (what) => {
			const { game, a } = await phoneDuel();
			const [x, y] = what === "scenery" ? [400, 250] : await screenPoint(a, "B.UpperTorso");
			await a.touchStart(1, x, y);
			await game.step(0.2);
			await a.touchStart(2, ...SKY);
			await slide(game, a, 2, SKY, [40, 0], 30);
			expect(await viewOf(a)).toMatchObject({ yaw: expect.closeTo(40, 0), distance: expect.closeTo(12.5, 1) });
			expect((await beams(a)).length).toBeGreaterThan(1);
		});

		test("in the thumbstick's area, a quick tap on an enemy fires, and a drag or a rest there never does", async () => {
			const { game, a } = await phoneDuel("Point", { b: { at: [-10, 3, -6] } });
			const onEnemy = () => screenPoint(a, "B.LowerTorso");
			const [x, y] = await onEnemy();
			const stick = (await a.scene()).controls.find(({ name }) => name === "Thumbstick")!;
			expect([x < stick.x + stick.width, y > stick.y]).toEqual([true, true]);
			await a.touchStart(1, x, y);
			await game.step(0.1);
			await a.touchEnd(1);
			await game.step(0.4);
			expect(await verdicts(game)).toEqual(["Hit"]);

			await a.touchStart(1, x, y);
			await game.step(0.5);
			await a.touchEnd(1);
			await a.touchStart(1, x, y);
			await slide(game, a, 1, [x, y], [0, -15], 2);
			await slide(game, a, 1, [x, y - 15], [0, 15], 2);
			await a.touchEnd(1);
			await game.step(0.4);
			expect(await beams(a)).toHaveLength(1);
		});

		test("an action of the game's own gets a finger first, and then it fires nothing", async () => {
			const { a } = await phoneDuel();
			await a.run(
				`game:GetService("ContextActionService"):BindAction("Own", function() end, false, Enum.UserInputType.Touch)`,
			);
			await tap(a, await screenPoint(a, "B.UpperTorso"));
			expect(await beams(a)).toEqual([]);
		});
	});

	test("Button: with FIRE held, a second finger turns and so does the firing one, and firing goes on", async () => {
		const { game, a } = await phoneDuel("Button");
		const fire = await centreOf(a, "FireButton");
		await a.touchStart(1, ...fire);
		await slide(game, a, 1, fire, [-25, 10], 20);
		expect(await viewOf(a)).toMatchObject({ yaw: expect.closeTo(-25, 0), pitch: expect.closeTo(-21.6, 0) });
		await a.touchStart(2, ...LOOK);
		await slide(game, a, 2, LOOK, [60, 0], 20);
		await a.touchEnd(2);
		await game.step(0.3);
		await a.touchEnd(1);
		await game.step(0.3);
		expect(await viewOf(a)).toMatchObject({ yaw: expect.closeTo(35, 0), distance: expect.closeTo(12.5, 1) });
		expect(await beams(a)).toHaveLength(4);
		expect(await a.run("return workspace.CurrentCamera.CameraType.Name")).toBe("Custom");
	});

	test("a finger that aims far across the screen, and lifts in the same frame, leaves the view alone", async () => {
		const { game, a } = await phoneDuel();
		const start = await screenPoint(a, "B.UpperTorso");
		const drawn = await watchFrames(a, "camera.CFrame.LookVector:Dot(Vector3.xAxis)");
		await a.touchStart(1, ...start);
		await slide(game, a, 1, start, [120, 40], 10);
		await a.touchMove(1, 100, 100);
		await a.touchEnd(1);
		await game.step(0.2);
		expect(Math.max(...(await drawn()).map(Math.abs))).toBeLessThan(0.001);
		expect(await viewOf(a)).toMatchObject({ pitch: expect.closeTo(-15, 1) });
	});

	test("a distance that a pinch has chosen is kept while two fingers fire and look, and can be pinched again", async () => {
		const { game, a } = await phoneDuel();
		const pinch = async (pixels: number) => {
			await a.touchStart(1, ...LOOK);
			await a.touchStart(2, ...SKY);
			await slide(game, a, 2, SKY, [pixels, 0], 10);
			for (const finger of [1, 2]) await a.touchEnd(finger);
			await game.step(0.7);
			return (await viewOf(a)).distance;
		};
		const chosen = await pinch(-25);
		expect([chosen > 15, await beams(a)]).toEqual([true, []]);
		await a.touchStart(1, ...SKY);
		await slide(game, a, 1, SKY, [20, 0], 5);
		await a.touchStart(2, 400, 250);
		await slide(game, a, 2, [400, 250], [-100, 0], 10);
		for (const finger of [1, 2]) await a.touchEnd(finger);
		await game.step(0.7);
		expect((await viewOf(a)).distance).toBeCloseTo(chosen, 1);
		expect(await pinch(25)).toBeLessThan(chosen - 3);
	});
});

test.each(["console", "phone"] as const)(
	"a centre crosshair's raised camera sinks and rises smoothly as a %s player backs into a wall",
	async (device) => {
		const { game, a } = await duel({ a: { device } });
		await prefer(a, { touchScheme: "Button" });
		await game.step(1.5);
		await addWall(game, [0, 15, 18], [60, 30, 4]);
		const heights = [];
		for (const way of [1, -1]) {
			if (device === "console") await a.moveStick("Thumbstick1", 0, -way);
			else await (way > 0 ? pullStick(a, [0, 30]) : a.touchMove(8, 60, 300));
			for (let frame = 0; frame < 80; frame++) heights.push((await game.step(FRAME).then(() => viewOf(a))).focus[1]);
		}
		expect([heights[0], heights.at(-1)]).toEqual([expect.closeTo(6.5, 1), expect.closeTo(6.5, 1)]);
		expect(Math.min(...heights)).toBeLessThan(5.2);
		expect(Math.max(...heights.slice(1).map((height, frame) => Math.abs(height - heights[frame])))).toBeLessThan(0.1);
	},
);
