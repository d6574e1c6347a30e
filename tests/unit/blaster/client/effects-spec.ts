import { Workspace } from "@rbxts/services";
import { Markers } from "../../../../src/blaster/client/debug/markers";
import { EffectBudget, OWN } from "../../../../src/blaster/client/effects/budget";
import { Feedback } from "../../../../src/blaster/client/effects/feedback";
import { LaserRenderer } from "../../../../src/blaster/client/effects/laser-renderer";
import { SPARK_TEXTURE } from "../../../../src/blaster/client/effects/media";
import { findMuzzle } from "../../../../src/blaster/client/effects/muzzle";
import { emitParticles } from "../../../../src/blaster/client/effects/particles";
import { ShotEffects } from "../../../../src/blaster/client/effects/shot-effects";
import { Sounds } from "../../../../src/blaster/client/effects/sounds";
import { ClientState } from "../../../../src/blaster/client/state";
import type { FiredShot } from "../../../../src/blaster/client/state/shots";
import { ViewModel } from "../../../../src/blaster/client/view-model";
import { HandMotion } from "../../../../src/blaster/client/view-model/motion";
import { expect, test } from "../../support/spec";
import { create, solid, v } from "../../support/world";
import { armed } from "../fixtures";

const GREEN = new Color3(0, 1, 0);

/** Notes what is asked of it. */
class WatchedBudget extends EffectBudget {
	readonly asked = new Array<{ kind: string; seconds: number; distance: number; made?: Instance }>();

	spawn<T extends Instance>(
		kind: Parameters<EffectBudget["spawn"]>[0],
		seconds: number,
		distance: number,
		make: () => T,
	) {
		const made = super.spawn(kind, seconds, distance, make);
		this.asked.unshift({ kind, seconds, distance, made });
		return made;
	}
}

test("at the cap, a nearer effect takes the place of the farthest, and one that has gone leaves room", (cleanup) => {
	const budget = new EffectBudget();
	const spawn = (distance: number) => budget.spawn("Cue", 1, distance, () => create(cleanup, "Folder", Workspace));
	const made = [1, 2, 80, 4, 5, 6, 7, 8].map((distance) => spawn(distance)!);
	expect([90, 80, 50, 60].map((distance) => spawn(distance) !== undefined)).toEqual([false, false, true, false]);
	expect(made.findIndex(({ Parent }) => !Parent)).toBe(2);
	made[0].Destroy();
	expect([spawn(90) !== undefined, made.filter(({ Parent }) => !Parent).size()]).toEqual([true, 2]);
});

test("a sound is kept for as long as it plays, and ranks by its distance unless it is the player's own", (cleanup) => {
	const [{ tool }, budget] = [armed(cleanup), new WatchedBudget()];
	const sounds = new Sounds(budget);
	const play = (own = false) => sounds.playFromTool(tool, "Activate", v(100, 50, 0), own) && budget.asked[0];
	create(cleanup, "Folder", tool, { Name: "Activate" });
	expect(play()).toBe(false);
	tool.FindFirstChild("Activate")!.Destroy();
	const sound = create(cleanup, "Sound", tool, { Name: "Activate", SoundId: "rbxassetid://1", PlaybackSpeed: 2 });
	expect(play(true)).toMatch({ seconds: 2, distance: OWN });
	expect(budget.asked[0].made!.FindFirstChildOfClass("Sound")!.PlaybackSpeed).toEqual(4.8);
	// Playing the fallback has asked for the real sound.
	task.wait(1);
	expect(play()).toMatch({ seconds: sound.TimeLength / 2 + 0.1 });
	sound.PlaybackSpeed = 0;
	expect(play()).toMatch({ seconds: sound.TimeLength * 10 + 0.1 });
	expect(budget.asked[0].distance).toEqual(Workspace.CurrentCamera!.CFrame.Position.sub(v(100, 50, 0)).Magnitude);
});

test("sparks glow in the beam's colour and fly every way while they last, and a flash is to its muzzle's scale", (cleanup) => {
	armed(cleanup);
	const budget = new WatchedBudget();
	const emit = (kind: "Flash" | "Sparks", scale?: number) => {
		emitParticles(budget, kind, { position: v(100, 50, 4), scale }, GREEN, kind === "Flash");
		return budget.asked[0].made!.FindFirstChildOfClass("ParticleEmitter")!;
	};
	const { Color, LockedToPart, SpreadAngle, LightEmission, Lifetime, Speed, Texture, Parent } = emit("Sparks");
	expect([Color.Keypoints[0].Value, LockedToPart, SpreadAngle.X, LightEmission]).toEqual([GREEN, false, 180, 1]);
	expect([Speed.Max / Speed.Min, Texture, (Parent as Attachment).WorldPosition.Z]).toEqual([2, SPARK_TEXTURE, 4]);
	expect(budget.asked[0]).toMatch({ distance: 6, seconds: Lifetime.Max });
	expect(emit("Flash", 0.5).Size.Keypoints[0].Value / emit("Flash").Size.Keypoints[0].Value).toEqual(0.5);
	const { distance, made } = budget.asked[0];
	expect([distance, made!.FindFirstChildOfClass("PointLight")!.Brightness]).toEqual([OWN, 1.2]);
});

test("a beam ranks by how near it passes, and stays put once its blaster has left the world", (cleanup) => {
	const [{ state }, budget] = [armed(cleanup), new WatchedBudget()];
	const [lasers, handle, end_] = [new LaserRenderer(budget), solid(cleanup, v(80, 50, 0), v(1, 1, 1)), v(120, 50, 0)];
	expect([lasers.draw({ position: end_ }, end_, GREEN, true)?.Position, budget.asked[0].distance]).toEqual([end_, OWN]);
	const beam = lasers.draw(findMuzzle(state, handle), end_, GREEN, false)!;
	const lengthAt = (x: number, parent?: Instance) => {
		[handle.Position, handle.Parent] = [v(x, 50, 0), parent];
		lasers.step(os.clock());
		return beam.Size.Z;
	};
	expect([budget.asked[0].distance, lengthAt(85, Workspace), lengthAt(90), lengthAt(90, Workspace)]).toEqual([
		10, 35, 35, 35,
	]);
});

test("a shot whose blaster is not in hand yet starts at the body, or else where the server says, or is not shown", (cleanup) => {
	const [{ state, model }, budget, tool] = [armed(cleanup), new WatchedBudget(), create(cleanup, "Tool")];
	create(cleanup, "Part", tool, { Name: "Handle" });
	create(cleanup, "Sound", tool, { Name: "Activate" });
	const effects = new ShotEffects(state, new LaserRenderer(budget), new Sounds(budget));
	const rays = [true, false].map((struck) => ({ struck, endPoint: Vector3.zero }));
	const show = (origin?: Vector3, shooter?: Model) => {
		budget.asked.clear();
		return [effects.show(rays, false, shooter, shooter && tool, origin), budget.asked.map(({ kind }) => kind).join()];
	};
	expect(show(v(1, 2, 3), model)).toEqual([v(100, 50, 0), "Sound, Beam, Sparks, Beam, Flash"]);
	expect(show(v(1, 2, 3))).toEqual([v(1, 2, 3), "Beam, Sparks, Beam, Flash"]);
	for (const origin of [[undefined], [v(0 / 0, 0, 0)]]) expect(show(origin[0])).toEqual([undefined, ""]);
});

test("a vibration is reused, and made again if the game removed it", () => {
	const state = new ClientState();
	new Feedback(state, new Sounds(new EffectBudget()));
	state.device("Touch");
	const vibrate = () => {
		state.fired.emit({} as FiredShot);
		return Workspace.GetChildren().filter((child) => child.IsA("HapticEffect"));
	};
	const [first] = vibrate();
	expect([vibrate(), first.Destroy(), vibrate().size()]).toEqual([[first], undefined, 1]);
});

test("the debug markers show the latest shot alone, where it was and at its size", (cleanup) => {
	const markers = new Markers();
	cleanup.add(() => markers.destroy());
	const shot = { origin: v(0, 0, 0), direction: v(1, 0, 0), endPoint: v(10, 0, 0), aimPoint: v(12, 1, 0) } as FiredShot;
	for (const _ of $range(1, 2)) markers.show(shot, [{ frame: new CFrame(9, 0, 0), halfSize: v(1, 2, 3) }]);
	const parts = Workspace.FindFirstChild("LaserDebug")!.GetChildren() as Part[];
	expect(parts.map(({ Position }) => Position)).toEqual([v(5, 0, 0), v(12, 1, 0), v(9, 0, 0)]);
	const [ray, , box] = parts;
	expect([ray.CFrame.LookVector.mul(ray.Size.Z), box.Size, box.Transparency]).toEqual([v(10, 0, 0), v(2, 4, 6), 0.8]);
});

test("the view model comes up when taken out, fired or nearly reloaded, and bobs only on the ground", (cleanup) => {
	const [{ state }, motion] = [armed(cleanup), new HandMotion()];
	const rest = new HandMotion().step(undefined, undefined, 10).Position;
	const offset = (seconds: number, reloading = false, readiness = 0.1, humanoid?: Humanoid) =>
		motion.step({ ...state.status()!, reloading, readiness }, humanoid, seconds).Position.sub(rest);
	expect([offset(0).Y < -0.1, motion.fire(), offset(0).Y > 0, offset(0).Z > 0.1]).toEqual([
		true,
		undefined,
		true,
		true,
	]);
	expect([offset(10).Magnitude, offset(10, true, 0.8).Y < -0.1, offset(10, true, 0.9).Magnitude]).toEqual([0, true, 0]);
	const bobsWhile = (moving: Enum.HumanoidStateType) => {
		const walker = { MoveDirection: Vector3.xAxis, GetState: () => moving } as unknown as Humanoid;
		return offset(2 + 1 / 12, false, 1, walker).Magnitude > 0.02;
	};
	expect([bobsWhile(Enum.HumanoidStateType.Running), bobsWhile(Enum.HumanoidStateType.Freefall)]).toEqual([
		true,
		false,
	]);
});

test("the view model is a half-size copy with no script, is rebuilt in place for what shows, and leaves nothing", (cleanup) => {
	const { state, camera, handle, root, arm } = armed(cleanup);
	const viewModel = new ViewModel(state);
	const step = (seconds = 0) => {
		viewModel.step(true, seconds);
		return state.handleCopy!.part!;
	};
	[handle.LocalTransparencyModifier, arm.Color] = [0.25, GREEN];
	const first = step(10);
	create(cleanup, "Sound", handle);
	expect([step(), findMuzzle(state, handle).scale, findMuzzle(state, root).scale]).toEqual([first, 0.5, 1]);
	create(cleanup, "SpecialMesh", handle, { MeshType: Enum.MeshType.Sphere, Offset: v(2, 0, 0) });
	create(cleanup, "Script", create(cleanup, "Decal", handle));
	const second = step();
	const { Offset, Scale } = second.FindFirstChildOfClass("SpecialMesh")!;
	expect([second === first, second.Position, second.GetDescendants().size()]).toEqual([false, first.Position, 2]);
	const { Color, CanTouch, CastShadow, Size } = second.Parent!.FindFirstChild("Arm") as Part;
	expect([Offset.X, Scale.X, Color, CanTouch, CastShadow, Size.X]).toEqual([1, 1, GREEN, false, false, 0.3]);
	second.Parent!.Destroy();
	expect(step().IsDescendantOf(camera)).toBe(true);
	viewModel.step(false, 0);
	expect([handle.LocalTransparencyModifier, camera.GetChildren(), state.handleCopy]).toEqual([0.25, [], undefined]);
});
