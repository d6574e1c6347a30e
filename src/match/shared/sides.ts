export type Side = "Blue" | "Orange";

export const SIDES: readonly Side[] = ["Blue", "Orange"];

/** Blue and orange stay apart under each common colour blindness, and differ in lightness too. */
export const SIDE_COLORS: Record<Side, Color3> = {
	Blue: Color3.fromRGB(40, 130, 255),
	Orange: Color3.fromRGB(255, 170, 20),
};
export const NO_SIDE_COLOR = Color3.fromRGB(235, 225, 255);

export function colorOf(side: Side | undefined): Color3 {
	return side !== undefined ? SIDE_COLORS[side] : NO_SIDE_COLOR;
}

/** Lightened, to be read on a dark plate. */
export function textColorOf(side: Side | undefined): Color3 {
	return colorOf(side).Lerp(NO_SIDE_COLOR, 0.25);
}

export function isSide(name: unknown): name is Side {
	return name === "Blue" || name === "Orange";
}

export function otherSide(side: Side): Side {
	return side === "Blue" ? "Orange" : "Blue";
}
