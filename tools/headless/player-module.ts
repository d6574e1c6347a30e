import { existsSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { fromRoot } from "../build/paths";
import { buildProject } from "../build/rojo";
import { UserError } from "../cli";
import { type FileInstance, parsePlace } from "./place-file";

const NAME = "PlayerModule";
const converted = new Map<string, Promise<string>>();

/** A place's XML with a copy of Roblox's PlayerModule in StarterPlayerScripts. A place that has its own keeps that. */
export async function withPlayerModule(placeXml: string, path: string): Promise<string> {
	if (placeXml.includes(`>${NAME}<`) && hasOwnModule(parsePlace(placeXml))) return placeXml;
	if (!converted.has(path)) converted.set(path, convert(path));
	let item = await converted.get(path)!;
	for (const holder of ["StarterPlayerScripts", "StarterPlayer"]) {
		const opening = new RegExp(`<Item class="${holder}"[^>]*>`);
		if (opening.test(placeXml)) return placeXml.replace(opening, (tag) => tag + item);
		item = `<Item class="${holder}" referent="${NAME}-${holder}">${item}</Item>`;
	}
	return placeXml.replace(/<\/roblox>\s*$/, (tag) => item + tag);
}

function hasOwnModule(services: FileInstance[]): boolean {
	return ["StarterPlayer", "StarterPlayerScripts"]
		.reduce((level, holder) => level.find(({ className }) => className === holder)?.children ?? [], services)
		.some(({ properties }) => properties.Name === NAME);
}

/** Rojo reads a folder of scripts and both model formats. Gives the module's XML item. */
async function convert(path: string): Promise<string> {
	// npm runs a script in the repository's root, and says where the command was typed.
	const source = resolve(process.env.INIT_CWD ?? ".", path);
	if (!existsSync(source)) throw new UserError(`PLAYER_MODULE names ${source}, which does not exist.`);
	const output = fromRoot("out", `${process.pid}-${converted.size}-${NAME}.rbxmx`);
	await buildProject({ name: NAME, tree: { $path: source } }, output).catch((problem: Error) => {
		throw new UserError(`PLAYER_MODULE names ${source}, which Rojo cannot read as one model:\n${problem.message}`);
	});
	const xml = readFileSync(output, "utf8");
	rmSync(output);
	if (parsePlace(xml)[0]?.className !== "ModuleScript") {
		throw new UserError(
			`PLAYER_MODULE names ${source}, which is not a ModuleScript. Name the folder that holds PlayerModule's own ` +
				"init.lua, or a .rbxm or .rbxmx file of that ModuleScript alone.",
		);
	}
	// Its referents must not clash with the place's.
	return xml
		.slice(xml.indexOf("<Item"), xml.lastIndexOf("</Item>") + "</Item>".length)
		.replace(/(<Item class="\w+" referent="|<Ref name="\w+">)(?!null<)/g, `$1${NAME}-`);
}
