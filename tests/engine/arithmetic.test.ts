import fc from "fast-check";
import { Box3, Euler, Matrix4, PerspectiveCamera, Quaternion, Ray, Raycaster, Vector2, Vector3 } from "three";
import { expect, test } from "vitest";
import { distance, open } from "../support/games";

const SEEDED = { seed: 20261220, numRuns: 200 };
const between = (min: number, max: number) =>
	fc.noBias(fc.integer({ min: min * 1000, max: max * 1000 })).map((steps) => steps / 1000);
const triple = (min: number, max: number) => fc.tuple(between(min, max), between(min, max), between(min, max));
const pose = fc.record({ at: triple(-50, 50), angles: triple(-3, 3) });

const TO_CFRAME =
	"local function toCFrame(pose) return CFrame.new(unpack(pose.at)) * CFrame.Angles(unpack(pose.angles)) end";
const rotationOf = ({ angles }) => new Quaternion().setFromEuler(new Euler(...angles));
const matrixOf = (value) => new Matrix4().compose(new Vector3(...value.at), rotationOf(value), new Vector3(1, 1, 1));

test("CFrame agrees with three.js on products, inverses, lookAt and Lerp", async () => {
	const game = await open();
	await fc.assert(
		fc.asyncProperty(pose, pose, triple(-9, 9), between(0, 1), async (a, b, point, alpha) => {
			const got = await game.server.run<number[][]>(
				`${TO_CFRAME}
				local a, b, point, alpha = ...
				a, b, point = toCFrame(a), toCFrame(b), Vector3.new(unpack(point))
				return { a * b * point, a:ToObjectSpace(b) * point, CFrame.lookAt(a.Position, b.Position) * point, a:Lerp(b, alpha) * point }`,
				a,
				b,
				point,
				alpha,
			);
			const [from, to] = [new Vector3(...a.at), new Vector3(...b.at)];
			const expected = [
				matrixOf(a).multiply(matrixOf(b)),
				matrixOf(a).invert().multiply(matrixOf(b)),
				new Matrix4().lookAt(from, to, new Vector3(0, 1, 0)).setPosition(from),
				new Matrix4().compose(
					from.clone().lerp(to, alpha),
					rotationOf(a).slerp(rotationOf(b), alpha),
					new Vector3(1, 1, 1),
				),
			];
			expected.forEach((matrix, index) =>
				expect(distance(got[index], new Vector3(...point).applyMatrix4(matrix).toArray())).toBeLessThan(0.005),
			);
		}),
		SEEDED,
	);
});

test("CFrame agrees with three.js on Euler angles in every order, quaternions and axes", async () => {
	const game = await open();
	const order = fc.constantFrom("XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX");
	// Quarter and half turns are where the conversions have special cases.
	const angle = fc.oneof(between(-3, 3), fc.constantFrom(0, Math.PI / 2, -Math.PI / 2, Math.PI));
	await fc.assert(
		fc.asyncProperty(fc.tuple(angle, angle, angle), order, async (angles, orderName) => {
			const rotation = new Quaternion().setFromEuler(new Euler(...angles, orderName));
			const got = await game.server.run<number[][]>(
				`local angles, order, q = ...
				local frame = CFrame.fromEulerAngles(angles[1], angles[2], angles[3], order)
				local x, y, z = frame:ToEulerAngles(order)
				local turned = {}
				for index, same in {
					frame,
					CFrame.new(0, 0, 0, q[1] * 3, q[2] * 3, q[3] * 3, q[4] * 3),
					CFrame.fromEulerAngles(x, y, z, order),
					CFrame.fromOrientation(frame:ToOrientation()),
					CFrame.Angles(frame:ToEulerAnglesXYZ()),
					CFrame.fromAxisAngle(frame:ToAxisAngle()),
					CFrame.new(frame:GetComponents()),
					CFrame.fromMatrix(Vector3.zero, frame.XVector * 2, frame.YVector):Orthonormalize(),
					CFrame.identity:Lerp(frame, 0.5) * CFrame.identity:Lerp(frame, 0.5),
					frame:Inverse():Inverse(),
				} do turned[index] = same * Vector3.new(1, 2, 3) end
				table.insert(turned, CFrame.fromRotationBetweenVectors(Vector3.new(2, 4, 6), turned[1]) * Vector3.new(1, 2, 3))
				return turned`,
				angles,
				orderName,
				rotation.toArray(),
			);
			const expected = new Vector3(1, 2, 3).applyQuaternion(rotation).toArray();
			expect(got.map((point) => distance(point, expected) < 0.005)).toEqual(Array(11).fill(true));
		}),
		SEEDED,
	);
});

test("the camera's rays and projection agree with three.js, on a notched screen", async () => {
	const game = await open();
	const client = await game.join({ name: "A", screen: { width: 851, height: 392, notch: 59, topInset: 58 } });
	await fc.assert(
		fc.asyncProperty(pose, between(20, 110), between(0, 733), between(0, 392), async (view, fieldOfView, x, y) => {
			const camera = new PerspectiveCamera(fieldOfView, 851 / 392);
			camera.applyMatrix4(matrixOf(view));
			camera.updateMatrixWorld();
			const caster = new Raycaster();
			caster.setFromCamera(new Vector2(((x + 59) / 851) * 2 - 1, 1 - (y / 392) * 2), camera);
			const [viewportRay, screenRay, projected] = await client.run<number[][]>(
				`${TO_CFRAME}
				local view, fieldOfView, x, y, point = ...
				local camera = workspace.CurrentCamera
				camera.CFrame, camera.FieldOfView = toCFrame(view), fieldOfView
				return {
					camera:ViewportPointToRay(x, y).Direction, camera:ScreenPointToRay(x, y - 58).Direction,
					(camera:WorldToViewportPoint(Vector3.new(unpack(point)))),
				}`,
				view,
				fieldOfView,
				x,
				y,
				caster.ray.at(40, new Vector3()).toArray(),
			);
			for (const ray of [viewportRay, screenRay])
				expect(distance(ray, caster.ray.direction.toArray())).toBeLessThan(1e-4);
			expect(distance(projected.slice(0, 2), [x, y])).toBeLessThan(0.05);
		}),
		SEEDED,
	);
});

test("Raycast finds the same nearest box as three.js, among many", async () => {
	const game = await open();
	const boxes = fc.sample(fc.record({ pose, size: triple(1, 25) }), { seed: 1, numRuns: 40 });
	await game.server.run(
		`${TO_CFRAME}
		workspace.Baseplate:Destroy()
		for _, box in ... do
			local part = Instance.new("Part")
			part.Anchored, part.Size, part.CFrame, part.Parent = true, Vector3.new(unpack(box.size)), toCFrame(box.pose), workspace
		end`,
		boxes,
	);
	let hits = 0;
	await fc.assert(
		fc.asyncProperty(triple(-80, 80), triple(-50, 50), async (from, to) => {
			fc.pre(distance(from, to) > 1);
			const distances = boxes.map((box) => {
				const ray = new Ray(new Vector3(...from)).lookAt(new Vector3(...to)).applyMatrix4(matrixOf(box.pose).invert());
				const bounds = new Box3().setFromCenterAndSize(new Vector3(), new Vector3(...box.size));
				return bounds.containsPoint(ray.origin)
					? Infinity
					: (ray.intersectBox(bounds, new Vector3())?.distanceTo(ray.origin) ?? Infinity);
			});
			const got = await game.server.run<number | undefined>(
				`local from, to = ...
				local hit = workspace:Raycast(Vector3.new(unpack(from)), Vector3.new(unpack(to)) - Vector3.new(unpack(from)))
				return hit and hit.Distance`,
				from,
				to,
			);
			if (Math.min(...distances) > distance(from, to)) return void expect(got).toBeUndefined();
			hits += 1;
			expect(got).toBeCloseTo(Math.min(...distances), 2);
		}),
		SEEDED,
	);
	expect(hits).toBeGreaterThan(50);
});
