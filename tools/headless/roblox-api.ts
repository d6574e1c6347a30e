import { readFileSync } from "node:fs";
import { fromRoot } from "../build/paths";

/** An item's number, or for an old name, the item's present name. */
type EnumItems = Record<string, number | string>;

export interface RobloxApi {
	enums: Record<string, EnumItems>;
	superclasses: Record<string, string>;
	/** What each class itself declares: "property", "event", or a method's parameters, as in "(Vector3 number?)". */
	members: Record<string, Record<string, string>>;
}

const DATATYPES =
	/^(Vector[23](int16)?|CFrame|Color3|BrickColor|UDim2?|Ray|Rect|Region3|TweenInfo|RaycastParams|buffer)$/;

/** What Roblox has, from the same type package that the game is compiled against. */
export function readRobloxApi(): RobloxApi {
	const [scriptable, reserved] = ["None", "PluginSecurity"].map((file) => readClasses(file));
	const superclasses = Object.fromEntries(
		[...reserved, ...scriptable].flatMap(({ name, base }) => (base ? [[name, base]] : [])),
	);
	const members = Object.fromEntries(scriptable.map(({ name, body }) => [name, readMembers(name, body, superclasses)]));
	return { enums: readEnums(), superclasses, members };
}

/** A file's top-level declarations of one sort, each without its keyword. The files are ASCII but for comments. */
function readDeclarations(file: string, opening: string): string[] {
	const path = fromRoot("node_modules/@rbxts/types/include/generated", `${file}.d.ts`);
	return readFileSync(path, "latin1").split(opening).slice(1);
}

function readEnums(): Record<string, EnumItems> {
	const enums: Record<string, EnumItems> = {};
	for (const body of readDeclarations("enums", "export namespace ")) {
		const items: EnumItems = (enums[body.slice(0, body.indexOf(" "))] = {});
		for (const [, name, value] of body.matchAll(/Name: "(\w+)";\s+Value: (\d+);/g)) items[name] = Number(value);
		for (const [, name, item] of body.matchAll(/export const (\w+): (\w+);/g)) items[name] ??= item;
	}
	return enums;
}

function readClasses(file: string): { name: string; base?: string; body: string }[] {
	return readDeclarations(file, "\ninterface ")
		.filter((body) => body.includes("readonly _nominal_"))
		.map((body) => {
			const [, name, base] = body.match(/^(?:RBX(?=Object))?(\w+)(?:<.*?>)?(?: extends (?:RBX)?(\w+))?/)!;
			return { name, base, body };
		});
}

function readMembers(owner: string, body: string, classes: Record<string, string>): Record<string, string> {
	const members: Record<string, string> = {};
	const overloads: Record<string, string[][]> = {};
	for (const [, accessor, name, rest] of body.matchAll(/\n {4}(?:readonly |(get |set ))?([A-Za-z]\w*)\??([:(<].*)/g)) {
		if (accessor || rest.startsWith(":")) {
			members[name] = rest.startsWith(": RBXScriptSignal") ? "event" : "property";
			continue;
		}
		const [receiver, ...parameters] = splitParameters(rest);
		// A class that replaces an inherited method has to repeat the old form to satisfy TypeScript.
		if (receiver === "this: Instance" && owner !== "Instance" && overloads[name]) continue;
		const fixed = parameters.filter((parameter) => !parameter.startsWith("..."));
		(overloads[name] ??= []).push(fixed.map((parameter) => kindOf(parameter, rest, classes)));
	}
	for (const [name, forms] of Object.entries(overloads)) members[name] = `(${merge(forms).join(" ")})`;
	return members;
}

/** Takes "<T>(this: X, a: Map<K, V>): R" to its parameters, with whatever they have in brackets emptied. */
function splitParameters(signature: string): string[] {
	let text = signature.replace(/CastsToEnum<(.*?)>/g, "$1").replaceAll("=>", "⇒");
	text = text.slice(text.indexOf("(this") + 1);
	for (let before = ""; text !== before;) {
		before = text;
		text = text.replace(/<[^<>]*>|\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]/g, "·");
	}
	return text.split(")")[0].split(", ");
}

/** Gives the engine's name for a parameter's type, or "any" for one that it cannot check. */
function kindOf(parameter: string, signature: string, classes: Record<string, string>): string {
	const [label, declared = ""] = parameter.split(": ");
	const type = declared.replace(" | undefined", "");
	const mark = label.endsWith("?") || type !== declared ? "?" : "";
	if (type === "string | number" || signature.includes(`<${type} extends keyof `)) return `string${mark}`;
	if (/^InstancePropertyNames·$/.test(type)) return `string${mark}`;
	if (/^(number|string|boolean|Instance|Enum\.\w+)$/.test(type) || DATATYPES.test(type)) return type + mark;
	if (/^(Callback|· ⇒ [^|]*)$/.test(type)) return `function${mark}`;
	if (/^((Readonly)?(Array|Map)·|object)$/.test(type)) return `table${mark}`;
	return type in classes ? `Class.${type}${mark}` : "any";
}

/** One list of parameters that lets every overload through. */
function merge(forms: string[][]): string[] {
	return Array.from({ length: Math.max(...forms.map((form) => form.length)) }, (_, index) => {
		const given = forms.map((form) => form.at(index));
		const [kind, other] = new Set(given.flatMap((entry) => entry?.replace("?", "") ?? []));
		if (other || kind === "any") return "any";
		return given.every((entry) => entry === kind) ? kind : `${kind}?`;
	});
}
