import type { Client, Game, JoinOptions } from "../../tools/headless";
import { addWall, tap } from "../../tools/staging/stage";
import { pullStick, slide, viewOf } from "./camera";

/** One piece of input for the stock camera and controls. It gives the numbers that came of it. */
export interface StockScene {
	join?: Partial<JoinOptions>;
	play(game: Game, a: Client): Promise<unknown[]>;
}

const FRAME = 1 / 60;
const PHONE = { device: "phone" } as const;
const PAD = { device: "console" } as const;
const INPUT = `game:GetService("UserInputService")`;
const angles = async (a: Client) => viewOf(a).then(({ yaw, pitch, distance }) => [yaw, pitch, distance]);
const velocity = async (game: Game, a: Client) => {
	await game.step(0.2);
	const [x, , z] = await a.run<number[]>("return workspace.A.HumanoidRootPart.AssemblyLinearVelocity");
	return [x, z];
};
const lock = (a: Client) => a.run<string>(`return ${INPUT}.MouseBehavior.Name`);
const bodyYaw = (a: Client) =>
	a.run<number>("return -math.deg(select(2, workspace.A.HumanoidRootPart.CFrame:ToOrientation()))");
const hidden = (a: Client) => a.run<number>("return workspace.A.Head.LocalTransparencyModifier");
const turnByScript = (a: Client, pitch: number, yaw: number) =>
	a.run(
		"local pitch, yaw = ... workspace.CurrentCamera.CFrame = CFrame.fromOrientation(math.rad(pitch), math.rad(-yaw), 0)",
		pitch,
		yaw,
	);

function strafe(prepare: (game: Game, a: Client) => Promise<unknown>): StockScene {
	return {
		join: PHONE,
		async play(game, a) {
			await prepare(game, a);
			await game.step(2);
			await pullStick(a, [30, 0]);
			await game.step(2);
			return [(await viewOf(a)).yaw];
		},
	};
}

function behind(at: number[], size: number[], properties = {}, [pitch, yaw] = [-15, 0]): StockScene {
	return {
		async play(game, a) {
			await addWall(game, at as never, size as never, properties);
			await turnByScript(a, pitch, yaw);
			await game.step(0.6);
			return [(await viewOf(a)).distance];
		},
	};
}

function stickSpeeds(join: Partial<JoinOptions>, from: number[], pulls: number[]): StockScene {
	return {
		join,
		async play(game, a) {
			const speeds = [];
			for (const pull of pulls) {
				await pullStick(a, [0, -pull], from);
				speeds.push(-(await velocity(game, a))[1]);
				await a.touchEnd(8);
			}
			return [...speeds, ...(await velocity(game, a))];
		},
	};
}

export const STOCK_SCENES = {
	"the view at spawn": { play: async (_, a) => [...(await angles(a)), (await viewOf(a)).focus[1]] },
	"the view at spawn, R6, upright phone": {
		join: { ...PHONE, rig: "R6", screen: { width: 392, height: 851 } },
		play: async (_, a) => [...(await angles(a)), (await viewOf(a)).focus[1]],
	},
	"a respawn puts the camera behind the body again": {
		async play(game, a) {
			await turnByScript(a, 30, 70);
			await game.server.run("game.Players.A:LoadCharacterAsync() task.wait(0.6)");
			return angles(a);
		},
	},

	"touch follows a strafing body": strafe(async () => {}),
	"unless the server chooses Classic": strafe((game) =>
		game.server.run(`game.Players.A.DevTouchCameraMode = "Classic"`),
	),
	"or the camera's type is Track": strafe((_, a) => a.run(`workspace.CurrentCamera.CameraType = "Track"`)),
	"Follow waits two seconds after a drag": {
		join: PHONE,
		async play(game, a) {
			await a.touchStart(1, 500, 150);
			await slide(game, a, 1, [500, 150], [20, 0], 2);
			await a.touchEnd(1);
			await pullStick(a, [30, 0]);
			await game.step(1.9);
			const { yaw } = await viewOf(a);
			await game.step(1);
			return [yaw, (await viewOf(a)).yaw];
		},
	},
	"Follow undoes a script's turn, and keeps its tilt": {
		join: PHONE,
		play: (game, a) =>
			game
				.step(2)
				.then(() => turnByScript(a, -30, 40))
				.then(() => game.step(0.1))
				.then(() => angles(a)),
	},
	"Classic keeps a script's turn, up to 80 degrees": {
		play: (game, a) =>
			turnByScript(a, -85, 40)
				.then(() => game.step(0.1))
				.then(() => angles(a)),
	},

	"one finger turns": {
		join: PHONE,
		async play(game, a) {
			await a.touchStart(1, 500, 150);
			await slide(game, a, 1, [500, 150], [40, 30], 10);
			return angles(a);
		},
	},
	"two fingers zoom, in and out": {
		join: PHONE,
		async play(game, a) {
			await a.touchStart(1, 400, 150);
			await a.touchStart(2, 550, 150);
			await slide(game, a, 2, [550, 150], [-25, 0], 10);
			await game.step(0.5);
			const pinched = await angles(a);
			await slide(game, a, 2, [525, 150], [50, 0], 10);
			await game.step(0.5);
			return [...pinched, (await viewOf(a)).distance];
		},
	},
	"a finger that an action or a button sank is not the camera's": {
		join: PHONE,
		async play(game, a) {
			await a.run(`game:GetService("ContextActionService"):BindAction("Own", function(_, _, input)
				return if input.Position.Y < 50 then Enum.ContextActionResult.Sink else Enum.ContextActionResult.Pass
			end, false, Enum.UserInputType.Touch)`);
			await a.touchStart(1, 400, 100);
			await slide(game, a, 1, [400, 100], [30, 100], 5);
			await a.touchStart(2, 673, 337);
			await a.touchEnd(2);
			await a.touchStart(3, 550, 150);
			await slide(game, a, 3, [550, 150], [25, 0], 5);
			await game.step(0.3);
			return angles(a);
		},
	},
	"which touches arrive as processed: the stick's, a still one there, a second one there, the jump button's": {
		join: PHONE,
		async play(game, a) {
			await a.run(`_G.flags = {} for _, name in { "TouchStarted", "TouchMoved", "TouchEnded" } do
				${INPUT}[name]:Connect(function(_, processed) table.insert(_G.flags, if processed then "sunk" else "free") end)
			end`);
			await pullStick(a, [0, -20]);
			await a.touchEnd(8);
			await a.touchStart(1, 100, 300);
			await a.touchStart(2, 200, 300);
			await slide(game, a, 2, [200, 300], [10, 0], 1);
			await a.touchEnd(2);
			await a.touchEnd(1);
			await tap(a, [673, 337]);
			return [(await a.run<string[]>("return _G.flags")).join(" "), (await viewOf(a)).yaw];
		},
	},

	"the wheel zooms, down to first person and out again": {
		async play(game, a) {
			const found = [];
			for (const clicks of [-1, 1, 1, 1, 1, 1, 1, -1]) {
				await a.mouseWheel(clicks);
				await game.step(0.4);
				found.push((await viewOf(a)).distance);
			}
			return found;
		},
	},
	"zoom eases": {
		play: (game, a) =>
			a
				.mouseWheel(-2)
				.then(() => game.step(3 * FRAME))
				.then(() => angles(a)),
	},
	"the right button locks the mouse in the next frame, and then turns": {
		async play(game, a) {
			await a.mouseMove(900, 500);
			await a.mouseDown(2);
			await a.mouseMove(950, 500);
			await game.step(FRAME);
			const early = [(await viewOf(a)).yaw, await lock(a)];
			await a.mouseMove(1010, 520);
			await game.step(FRAME);
			const pointer = await a.run(`return ${INPUT}:GetMouseLocation().X`);
			await a.mouseUp(2);
			await game.step(FRAME);
			return [...early, ...(await angles(a)), pointer, await lock(a)];
		},
	},
	"shift lock": {
		async play(game, a) {
			await a.setShiftLock(true);
			await game.step(FRAME);
			await a.mouseMove(1020, 540);
			await a.keyDown("D");
			await game.step(0.2);
			await a.keyUp("D");
			await game.step(0.1);
			const { yaw, focus } = await viewOf(a);
			const [x, , z] = await a.run<number[]>("return workspace.A.HumanoidRootPart.Position");
			const locked = [await lock(a), yaw, await bodyYaw(a), Math.hypot(focus[0] - x, focus[2] - z)];
			await a.setShiftLock(false);
			await game.step(0.1);
			return [...locked, await lock(a)];
		},
	},
	"first person, which outlasts LockFirstPerson until the least zoom rises": {
		async play(game, a) {
			const found = [];
			for (const change of [`CameraMode = "LockFirstPerson"`, `CameraMode = "Classic"`, "CameraMinZoomDistance = 8"]) {
				await a.run(`game.Players.A.${change}`);
				await game.step(0.7);
				found.push((await viewOf(a)).distance, await lock(a), await hidden(a));
			}
			return found;
		},
	},
	"a script's own mouse lock is kept, and given back after the right button": {
		async play(game, a) {
			await a.run(`${INPUT}.MouseBehavior = "LockCenter" UserSettings().GameSettings.RotationType = "CameraRelative"`);
			await a.mouseMove(1040, 540);
			await game.step(0.1);
			await a.mouseDown(2);
			await game.step(FRAME);
			const during = await lock(a);
			await a.mouseUp(2);
			await game.step(FRAME);
			return [(await viewOf(a)).yaw, await bodyYaw(a), during, await lock(a)];
		},
	},
	"CameraOffset moves the focus": {
		play: (game, a) =>
			a
				.run("workspace.A.Humanoid.CameraOffset = Vector3.new(1, 2, 0)")
				.then(() => game.step(0.1))
				.then(async () => (await viewOf(a)).focus),
	},
	"a Scriptable camera is left alone": {
		async play(game, a) {
			await a.run(`workspace.CurrentCamera.CameraType = "Scriptable"`);
			await turnByScript(a, 0, 90);
			await a.mouseWheel(2);
			await a.keyDown("W");
			return [...(await velocity(game, a)), ...(await viewOf(a)).position];
		},
	},

	"a wall behind": behind([0, 10, 7], [40, 20, 4]),
	"a thin wall behind": behind([0, 10, 5.1], [40, 20, 0.2]),
	"a wall at a slant": behind([0, 10, 7], [60, 20, 4], {}, [-15, 40]),
	"a wall close behind": behind([0, 10, 3.1], [40, 20, 4]),
	"a low ceiling": behind([0, 7, 0], [60, 2, 60], {}, [-40, 0]),
	"the floor, when looking up": behind([0, 50, 0], [1, 1, 1], {}, [45, 0]),
	// With its switches on, that version casts at the glass until it gives up, and then treats it as solid.
	"a glass wall": { ...behind([0, 10, 7], [40, 20, 4], { Transparency: 0.5 }), join: { userFlags: false } },
	"a thin pole": behind([0, 10, 6], [0.4, 20, 0.4]),
	"the camera eases out when the wall goes": {
		async play(game, a) {
			await behind([0, 10, 7], [40, 20, 4]).play(game, a);
			await a.run("workspace.Wall:Destroy()");
			await game.step(4 * FRAME);
			return [(await viewOf(a)).distance];
		},
	},

	"the dynamic stick on a phone": stickSpeeds(PHONE, [60, 337], [1, 5, 10, 20, 60]),
	"the dynamic stick on a tablet": stickSpeeds({ device: "tablet" }, [120, 620], [3, 10, 20, 40]),
	"the classic stick": stickSpeeds({ ...PHONE, thumbstick: "Classic" }, [60, 337], [1, 10, 20, 35, 60]),
	"a gamepad's left stick": {
		join: PAD,
		async play(game, a) {
			const found = [];
			for (const [x, y] of [
				[0.15, 0],
				[0.5, 0],
				[0.6, 0.8],
				[1, 1],
			]) {
				await a.moveStick("Thumbstick1", x, y);
				found.push(...(await velocity(game, a)));
			}
			return found;
		},
	},
	"a gamepad's right stick, and a press of it": {
		join: PAD,
		async play(game, a) {
			const found = [];
			for (const [x, y] of [
				[0.08, 0],
				[0.5, 0],
				[1, -0.6],
				[0, 0],
			]) {
				await a.moveStick("Thumbstick2", x, y);
				await game.step(0.25);
				found.push(...(await angles(a)).slice(0, 2));
			}
			for (let press = 0; press < 3; press++) {
				await a.pressKey("ButtonR3");
				await game.step(0.5);
				found.push((await viewOf(a)).distance);
			}
			return found;
		},
	},
	"keys walk and turn": {
		async play(game, a) {
			await a.keyDown("W");
			await a.keyDown("D");
			const walked = await velocity(game, a);
			await a.keyDown("Left");
			await game.step(0.25);
			return [...walked, (await viewOf(a)).yaw];
		},
	},
	"the jump button jumps while it is held": {
		join: PHONE,
		async play(game, a) {
			await a.touchStart(1, 673, 337);
			await game.step(0.25);
			return [await a.run("return workspace.A.HumanoidRootPart.Position.Y")];
		},
	},
	"the thumbstick's frame, which a key hides": {
		join: PHONE,
		async play(game, a) {
			const frame = `local frame = game.Players.A.PlayerGui.TouchGui.TouchControlFrame.DynamicThumbstickFrame
				local at, size = frame.AbsolutePosition, frame.AbsoluteSize
				return { at.X, at.Y // 1, math.ceil(size.X), math.ceil(size.Y), tostring(frame.Visible) }`;
			const shown = await a.run<unknown[]>(frame);
			await a.pressKey("E");
			await game.step(FRAME);
			return [...shown, (await a.run<unknown[]>(frame))[4]];
		},
	},
} satisfies Record<string, StockScene>;
