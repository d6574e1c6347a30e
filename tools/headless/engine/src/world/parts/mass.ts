import { assemblyOf, PartNode } from "./assembly";

/** Every part is weighed as a block of its Material. */
export function massOfAssembly(member: PartNode): number {
	const { root, parts } = assemblyOf(member);
	if (root.api.Anchored) return math.huge;
	return parts.reduce((total, part) => {
		const { Size, Material, Massless } = part.api;
		return Massless && part !== root
			? total
			: total + Size.X * Size.Y * Size.Z * new PhysicalProperties(Material).Density;
	}, 0);
}
