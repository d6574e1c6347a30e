const TOLERANCE = 0.005;
const DEEPEST_SHOWN = 3;

/** Says where `actual` first differs from `expected`. Unless `whole`, a table that is no list may have other fields too. */
export function differenceBetween(
	actual: unknown,
	expected: unknown,
	whole: boolean,
	path: string,
): string | undefined {
	if (isClose(actual, expected)) return undefined;
	const differs = `${path} is ${show(actual)}, not ${show(expected)}`;
	if (!typeIs(actual, "table") || !typeIs(expected, "table")) return differs;
	const [found, wanted] = [actual, expected] as Map<unknown, unknown>[];
	for (const [key, value] of wanted) {
		const step = typeIs(key, "number") ? `[${key - 1}]` : `.${key}`;
		const difference = differenceBetween(found.get(key), value, whole, path + step);
		if (difference !== undefined) return difference;
	}
	const isList = wanted.isEmpty() || wanted.has(1);
	return (whole || isList) && found.size() !== wanted.size() ? differs : undefined;
}

export function show(value: unknown, depth = 0): string {
	if (typeIs(value, "string")) return `"${value}"`;
	if (!typeIs(value, "table")) return tostring(value);
	if (depth === DEEPEST_SHOWN) return "{...}";
	const fields = [...(value as Map<defined, unknown>)].map(
		([key, field]) => (typeIs(key, "number") ? "" : `${key}: `) + show(field, depth + 1),
	);
	return `{ ${fields.join(", ")} }`;
}

function isClose(actual: unknown, expected: unknown): boolean {
	if (actual === expected) return true;
	if (typeIs(actual, "number") && typeIs(expected, "number")) return math.abs(actual - expected) <= TOLERANCE;
	if (typeIs(actual, "Vector3") && typeIs(expected, "Vector3")) return actual.sub(expected).Magnitude <= TOLERANCE;
	if (typeIs(actual, "Vector2") && typeIs(expected, "Vector2")) return actual.sub(expected).Magnitude <= TOLERANCE;
	if (!typeIs(actual, "CFrame") || !typeIs(expected, "CFrame")) return false;
	return [Vector3.zero, Vector3.xAxis, Vector3.yAxis].every((point) => isClose(actual.mul(point), expected.mul(point)));
}
