// A CFrame's storage and algebra. What scripts can do with one is in geometry/cframe-members.ts.
import { closedMetatable } from "./kinds";
import type { VectorLibrary } from "./vector3";

const { create: vec, dot } = vector as unknown as VectorLibrary;

export const CFRAME_METATABLE = closedMetatable("CFrame", {});

export function fromAxes(position: Vector3, right: Vector3, up: Vector3, look: Vector3): CFrame {
	const fields = { Position: position, RightVector: right, UpVector: up, LookVector: look };
	return table.freeze(setmetatable(fields, CFRAME_METATABLE)) as CFrame;
}

export function unrotate(frame: CFrame, value: Vector3): Vector3 {
	return vec(dot(value, frame.RightVector), dot(value, frame.UpVector), -dot(value, frame.LookVector));
}

export function rotate(frame: CFrame, value: Vector3): Vector3 {
	return frame.RightVector.mul(value.X).add(frame.UpVector.mul(value.Y)).sub(frame.LookVector.mul(value.Z));
}

export function withPosition(frame: CFrame, position: Vector3): CFrame {
	return fromAxes(position, frame.RightVector, frame.UpVector, frame.LookVector);
}

/** Four calls of `rotate`, written out, as this is the engine's busiest function. */
export function compose(outer: CFrame, inner: CFrame): CFrame {
	const { RightVector: x, UpVector: y, LookVector: look } = outer;
	const { Position: p, RightVector: r, UpVector: u, LookVector: l } = inner;
	return fromAxes(
		outer.Position.add(x.mul(p.X).add(y.mul(p.Y)).sub(look.mul(p.Z))),
		x.mul(r.X).add(y.mul(r.Y)).sub(look.mul(r.Z)),
		x.mul(u.X).add(y.mul(u.Y)).sub(look.mul(u.Z)),
		x.mul(l.X).add(y.mul(l.Y)).sub(look.mul(l.Z)),
	);
}

export function inverse(frame: CFrame): CFrame {
	const { Position: p, RightVector: r, UpVector: u, LookVector: l } = frame;
	// Subtracting from 0 gives no negative zero.
	return fromAxes(
		vec(0 - dot(p, r), 0 - dot(p, u), dot(p, l)),
		vec(r.X, u.X, 0 - l.X),
		vec(r.Y, u.Y, 0 - l.Y),
		vec(0 - r.Z, 0 - u.Z, l.Z),
	);
}

/** The same as composing the inverse of `frame` with `other`. */
export function relativeTo(frame: CFrame, other: CFrame): CFrame {
	return fromAxes(
		unrotate(frame, other.Position.sub(frame.Position)),
		unrotate(frame, other.RightVector),
		unrotate(frame, other.UpVector),
		unrotate(frame, other.LookVector),
	);
}

export const ORIGIN = vec(0, 0, 0);
export const RIGHT = vec(1, 0, 0);
export const UP = vec(0, 1, 0);
export const FORWARD = vec(0, 0, -1);
export const IDENTITY = fromAxes(ORIGIN, RIGHT, UP, FORWARD);
