import { Players, Workspace } from "@rbxts/services";
import { Targeting } from "../../../../src/blaster/client/aiming/targeting";
import { CameraDistance } from "../../../../src/blaster/client/camera/distance";
import { CameraLift } from "../../../../src/blaster/client/camera/lift";
import { Look } from "../../../../src/blaster/client/camera/look";
import { advance, keepClear, roomFor } from "../../../../src/blaster/client/camera/obstacles";
import { Override } from "../../../../src/blaster/client/camera/override";
import { Recoil } from "../../../../src/blaster/client/camera/recoil";
import { FollowBlocker, isStockCamera } from "../../../../src/blaster/client/camera/stock-camera";
import { chooseView } from "../../../../src/blaster/client/camera/view";
import { Zoom } from "../../../../src/blaster/client/camera/zoom";
import type { FiredShot } from "../../../../src/blaster/client/state/shots";
import type { View } from "../../../../src/blaster/shared/preferences";
import { ROOT } from "../../../../src/blaster/shared/settings";
import { expect, test } from "../../support/spec";
import { solid, v } from "../../support/world";
import { armed, set, statsWith } from "../fixtures";

const { Scriptable, Custom, Track, Follow } = Enum.CameraType;

function pullBack(studs: number): void {
	Workspace.CurrentCamera!.CFrame = new CFrame(100, 50, studs);
}

test("following is blocked by the Track type, and a type that the game chose is left alone", (cleanup) => {
	const [{ camera }, blocker] = [armed(cleanup), new FollowBlocker()];
	const typeAfter = (blocked: boolean, gamesType?: Enum.CameraType) => {
		if (gamesType) camera.CameraType = gamesType;
		blocker.set(blocked);
		return `${camera.CameraType.Name} ${isStockCamera()}`;
	};
	expect([typeAfter(true), typeAfter(false), typeAfter(false, Track), typeAfter(true, Follow)].join()).toBe(
		"Track true, Custom true, Track true, Follow true",
	);
	expect([typeAfter(true, Custom), typeAfter(true, Scriptable), typeAfter(false)].pop()).toBe("Scriptable false");
});

test("an overridden property goes back to the game's value, even after the engine clamped it", () => {
	const camera = new Instance("Camera");
	const override = new Override(() => camera, "FieldOfView");
	const released = () => {
		override.release();
		return camera.FieldOfView;
	};
	for (const degrees of [500, 30]) override.set(degrees);
	expect(released()).toBe(70);
	override.set(30);
	camera.FieldOfView = 50;
	expect(released()).toBe(50);
	camera.FieldOfView = 30;
	expect(released()).toBe(30);
});

test("the camera stops 0.6 studs short of a wall, and backs off one beside it", (cleanup) => {
	solid(cleanup, v(103, 50, 0), v(2, 10, 10));
	expect([4, 1, 0].map((x) => advance(v(100, 50, 0), v(x, 0, 0)).X)).toEqual([101.4, 101, 100]);
	expect(roomFor(v(101.8, 50, 0), Vector3.xAxis)).toBe(0);
	expect([1, -1].map((x) => keepClear(v(101.8, 50, 0), v(x, 0, 0)).X)).toEqual([101.6, 101.6]);
});

test("a game's first person overrules only Shoulder, and a camera that is the game's gets no view", (cleanup) => {
	const { state, camera } = armed(cleanup);
	const viewFor = (chosen: View, locked: boolean) => {
		ROOT.SetAttribute("View", chosen);
		chooseView(state, locked);
		return state.activeView();
	};
	expect([viewFor("Shoulder", false), viewFor("Shoulder", true)]).toEqual(["Shoulder", "FirstPerson"]);
	expect(viewFor("Classic", true)).toBe("Classic");
	camera.CameraType = Scriptable;
	expect([viewFor("Shoulder", true), state.cameraSubject]).toEqual(["Classic", undefined]);
});

test("a zoom eases both ways, and ends at once if the camera or the Zoom attribute is taken", (cleanup) => {
	const { state, blaster, camera } = armed(cleanup, { Zoom: 4 });
	const zoom = new Zoom(state);
	const step = (seconds: number, on?: boolean) => {
		if (on !== undefined) state.setZooming(on);
		zoom.step(seconds);
		return [zoom.progress, state.zoomedTool() !== undefined];
	};
	expect([step(0.06, true), zoom.magnification(), step(0.03, false)]).toEqual([[0.5, true], 2, [0.25, false]]);
	state.cameraSubject = undefined;
	expect([step(0.01, true), camera.FieldOfView]).toEqual([[0, false], 70]);
	state.cameraSubject = blaster.character;
	step(1, true);
	state.held({ ...blaster, stats: statsWith() });
	expect([...step(0.01), ...step(0.01, true)]).toEqual([0, false, 0, false]);
});

test("a centre crosshair's lift shrinks as the camera closes in or a ceiling comes down, and is for Classic", (cleanup) => {
	const { state, blaster, humanoid, camera } = armed(cleanup);
	const lift = new CameraLift(state);
	const settle = (studs = 12) => {
		pullBack(studs);
		for (const _ of $range(1, 40)) lift.step(0.1);
		return math.round(humanoid.CameraOffset.Y * 10) / 10;
	};
	state.device("Gamepad");
	expect([settle(3), settle(0.5), settle()]).toEqual([1, 0, 2]);
	for (const [height, wanted] of [
		[54.1, 1],
		[52.5, 0],
	]) {
		const ceiling = solid(cleanup, v(100, height, 0), v(9, 2, 9));
		expect([settle(), ceiling.Destroy(), settle()]).toEqual([wanted, undefined, 2]);
	}
	state.activeView("Shoulder");
	expect([settle(), state.activeView("Classic"), settle()]).toEqual([0, "Classic", 2]);
	camera.CameraType = Scriptable;
	expect(settle()).toBe(0);
	camera.CameraType = Custom;
	expect([settle(), state.held(undefined), settle(), state.held(blaster) && settle()]).toEqual([2, undefined, 0, 2]);
	// An offset of the game's own is neither changed nor cleared.
	humanoid.CameraOffset = v(0, 5, 0);
	expect([settle(), state.held(undefined), settle()]).toEqual([5, undefined, 5]);
});

test("after a view, the camera goes back to where the player's own scrolling came to rest", (cleanup) => {
	const [{ state, camera }, player] = [armed(cleanup), Players.LocalPlayer];
	const distance = new CameraDistance(state);
	const hold = (view: View) => {
		state.activeView(view);
		distance.hold(false);
		return player.CameraMinZoomDistance === player.CameraMaxZoomDistance ? player.CameraMinZoomDistance : 0;
	};
	const watch = (...seen: number[]) => seen.forEach((studs) => [pullBack(studs), distance.noteChoice()]);
	const restored = () => [hold("Shoulder"), hold("Classic"), hold("Classic"), hold("Classic")];
	hold("Shoulder");
	watch(7, 7);
	expect(restored()).toEqual([7, 12.5, 12.5, 0]);
	watch(20, 20, 25, 30);
	camera.CameraType = Scriptable;
	watch(40, 40);
	expect(restored()).toEqual([7, 0, 0, 0]);
	camera.CameraType = Custom;
	expect(restored()).toEqual([7, 20, 20, 0]);
	set(cleanup, player, "CameraMinZoomDistance", 10);
	expect(restored()[0]).toBe(10);
});

test("held fire climbs shot by shot to ten degrees, and a blaster without recoil leaves the climb alone", (cleanup) => {
	const { state, blaster } = armed(cleanup);
	const recoil = new Recoil(state);
	recoil.step(os.clock(), 0);
	state.cameraSubject = undefined;
	const climbs = [4, 4, 4, 15, 0].map((Recoil) => {
		state.held({ ...blaster, stats: statsWith({ Recoil }) });
		state.fired.emit({} as FiredShot);
		recoil.step(os.clock(), 1);
		return math.deg(state.pointerLift);
	});
	expect(climbs).toEqual([4, 8, 10, 15, 15]);
});

test("a turn is scaled only for the stock camera, on the same armed body as in the frame before", (cleanup) => {
	const { state, camera } = armed(cleanup);
	const look = new Look(state, new Zoom(state), new Targeting(state));
	const angles = () => [...camera.CFrame.ToOrientation()].map((angle) => math.deg(angle));
	const turned = (kind: Enum.CameraType = Custom) => {
		camera.CFrame = CFrame.identity;
		look.noteDirection(0);
		[camera.CameraType, camera.CFrame] = [kind, CFrame.Angles(0, math.rad(40), 0)];
		look.scaleTurn();
		return angles()[1];
	};
	state.setPreferences({ sensitivity: 0.5 });
	expect([turned(), turned(), turned(Scriptable)]).toEqual([40, 20, 40]);
	look.turnBy(new Vector2(20, 100));
	camera.CameraType = Custom;
	look.turnBy(new Vector2(20, 100));
	expect(angles()).toEqual([-33, 30, 0]);
	state.cameraSubject = undefined;
	expect([turned(), turned()]).toEqual([40, 40]);
});
