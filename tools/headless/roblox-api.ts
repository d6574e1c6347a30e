import { readFileSync } from "node:fs";
import { fromRoot } from "../build/paths";

/** An item's number, or for an old name, the item's present name. */
type EnumItems = Record<string, number | string>;

export interface RobloxApi {
	enums: Record<string, EnumItems>;
}

/** What Roblox has, from the same type package that the game is compiled against. */
export function readRobloxApi(): RobloxApi {
	return { enums: readEnums() };
}

function readDeclarations(file: string): string {
	return readFileSync(fromRoot("node_modules/@rbxts/types/include", file), "utf8").replace(/\/\*\*.*?\*\//gs, "");
}

function readEnums(): Record<string, EnumItems> {
	const enums: Record<string, EnumItems> = {};
	const families = /export namespace (\w+) \{(.*?)export type \1 =/gs;
	for (const [, family, body] of readDeclarations("generated/enums.d.ts").matchAll(families)) {
		const items: EnumItems = (enums[family] = {});
		for (const [, name, value] of body.matchAll(/Name: "(\w+)";\s+Value: (\d+);/g)) items[name] = Number(value);
		for (const [, name, item] of body.matchAll(/export const (\w+): (\w+);/g)) items[name] ??= item;
	}
	return enums;
}
