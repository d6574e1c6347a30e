/** Writes a JavaScript value as a Luau expression. Bytes become a string. */
export function toLuau(value: unknown): string {
	if (value === undefined || value === null) return "nil";
	if (value instanceof Uint8Array) return `"${Array.from(value, escapeByte).join("")}"`;
	if (typeof value === "string") return `"${value.replace(/[^ -\uffff]|["\\]/g, (c) => escapeByte(c.charCodeAt(0)))}"`;
	if (typeof value === "number" && !Number.isFinite(value)) return `(${Math.sign(value) || 0}/0)`;
	if (Array.isArray(value)) return `{${value.map(toLuau).join(",")}}`;
	if (typeof value !== "object") return String(value);
	const fields = Object.entries(value).map(([key, item]) => `[${toLuau(key)}]=${toLuau(item)}`);
	return `{${fields.join(",")}}`;
}

function escapeByte(byte: number): string {
	return `\\${String(byte).padStart(3, "0")}`;
}
