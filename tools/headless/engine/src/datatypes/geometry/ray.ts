import { takes } from "../arguments";
import { defineLibrary, defineValue } from "../define";
import { dot, magnitude } from "../vector3";

/** As in Roblox, this is right only for a ray of length 1. */
function closestPoint({ Origin: origin, Direction: direction }: Ray, point: Vector3): Vector3 {
	return origin.add(direction.mul(math.max(dot(direction, point.sub(origin)), 0)));
}

const make: (fields: Partial<Ray>) => Ray = defineValue<Ray>("Ray", {
	getters: { Unit: (ray) => make({ Origin: ray.Origin, Direction: ray.Direction.Unit }) },
	methods: {
		ClosestPoint: takes("Vector3", closestPoint),
		Distance: takes("Vector3", (ray: Ray, point: Vector3) => magnitude(closestPoint(ray, point).sub(point))),
	},
	aliases: { unit: "Unit" },
	text: (ray) => `{${ray.Origin}}, {${ray.Direction}}`,
});

defineLibrary("Ray", {
	new: takes("Vector3 Vector3", (origin: Vector3, direction: Vector3) =>
		make({ Origin: origin, Direction: direction }),
	),
});
