import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../build/compile";
import { fromRoot } from "../build/paths";
import { measureCharacters } from "./fonts";
import { toLuau } from "./luau-literal";
import { createLuauVm, type LuauFunction, type LuauVm } from "./luau-vm";
import { type FileInstance, parsePlace } from "./place-file";
import { readRobloxApi } from "./roblox-api";

/** Names something that the VM holds. */
interface Kept {
	$kept: number;
}

export interface Reply<T> {
	result: T;
	time: number;
	errors: string[];
	warnings: string[];
	output: string[];
}

/** The engine, loaded into this process's one Luau VM. Every game of the process runs in it. */
export class EngineHost {
	private static loading?: Promise<EngineHost>;
	private readonly places = new Map<string, [services: Kept, chunks: Kept[]]>();
	private readonly commands = new Map<string, Kept>();
	private queue: Promise<unknown> = Promise.resolve();

	private constructor(
		private readonly vm: LuauVm,
		private readonly send: LuauFunction,
		private readonly keep: LuauFunction,
	) {}

	static load(): Promise<EngineHost> {
		return (EngineHost.loading ??= EngineHost.create());
	}

	private static async create(): Promise<EngineHost> {
		await compile("engine");
		const vm = await createLuauVm();
		const characterWidths = {
			proportional: measureCharacters("proportional"),
			monospace: measureCharacters("monospace"),
		};
		const [api] = await vm.compile(`return ${toLuau({ ...readRobloxApi(), characterWidths })}`, "api")();
		const [modules, addModule] = await vm.compile("local t = {} return t, function(k, v) t[k] = v() end", "modules")();
		for (const [path, source] of readEngineModules()) {
			await (addModule as LuauFunction)(path, vm.compile(`return function(script, _G) ${source}\nend`, path));
		}
		const bootstrap = readFileSync(fromRoot("tools/headless/bootstrap.luau"), "utf8");
		const [send, keep] = await vm.compile(bootstrap, "bootstrap")(api, modules);
		return new EngineHost(vm, send as LuauFunction, keep as LuauFunction);
	}

	async command<T>(gameId: number, name: string, args: unknown[]): Promise<Reply<T>> {
		const [ok, json] = await this.inTurn(() => this.send(gameId, name, toJson(args), args.length));
		if (!ok) throw new Error(json as string);
		return JSON.parse(json as string, (_, value) => (value?.$number ? Number(value.$number) : value));
	}

	/** Compiles the code of a `run` call, once however often it is run. */
	async chunkFor(source: string): Promise<Kept> {
		if (!this.commands.has(source)) this.commands.set(source, await this.keepChunk(source, "run"));
		return this.commands.get(source)!;
	}

	/** Parses a place and compiles its scripts, once however often it is started. */
	async placeFor(xml: string): Promise<[services: Kept, chunks: Kept[]]> {
		if (!this.places.has(xml)) {
			const services = parsePlace(xml);
			const chunks: Kept[] = [];
			await this.compileScripts(services, [], chunks);
			this.places.set(xml, [await this.keepSource(`return ${toLuau(services)}`, "place"), chunks]);
		}
		return this.places.get(xml)!;
	}

	private async compileScripts(instances: FileInstance[], path: unknown[], chunks: Kept[]): Promise<void> {
		for (const { properties, children } of instances) {
			const ownPath = [...path, properties.Name];
			if (typeof properties.Source === "string") {
				properties.Source = chunks.push(await this.keepScript(properties.Source, ownPath.join(".")));
			}
			await this.compileScripts(children, ownPath, chunks);
		}
	}

	/** As in Roblox, a script that does not compile fails when it is run, and harms no other. */
	private keepScript(source: string, name: string): Promise<Kept> {
		return this.keepChunk(source, name).catch((problem: Error) =>
			this.keepChunk(`error(${toLuau(problem.message)}, 0)`, name),
		);
	}

	/** The wrapper lets each peer make its own closure of one compiled chunk, and keeps the line numbers. */
	private keepChunk(source: string, name: string): Promise<Kept> {
		return this.keepSource(`return function(...) ${source}\nend`, name);
	}

	private async keepSource(source: string, name: string): Promise<Kept> {
		const [index] = await this.inTurn(() => this.keep(this.vm.compile(source, name)));
		return { $kept: index as number };
	}

	/** The VM takes one call at a time. */
	private inTurn(work: () => Promise<unknown[]>): Promise<unknown[]> {
		const result = this.queue.then(work);
		this.queue = result.catch(() => undefined);
		return result;
	}
}

/** Commands travel as data, because the VM never frees what it has compiled. */
function toJson(args: unknown[]): string {
	const json = JSON.stringify(args, function (this: Record<string, unknown>, key, value) {
		const original = this[key];
		if (original instanceof Uint8Array) return { $buffer: Buffer.from(original).toString("hex") };
		return typeof value === "number" && !Number.isFinite(value) ? { $number: String(value) } : value;
	});
	return json.replace(
		/\\(u....|.)/g,
		(escape) => `\\u${JSON.parse(`"${escape}"`).charCodeAt(0).toString(16).padStart(4, "0")}`,
	);
}

function readEngineModules(): [path: string, source: string][] {
	const folder = fromRoot("out/engine");
	return readdirSync(folder, { recursive: true, encoding: "utf8" })
		.filter((file) => file.endsWith(".luau"))
		.map((file) => [
			`engine/${file.replaceAll("\\", "/")}`.replace(/(\/init)?\.luau$/, ""),
			readFileSync(join(folder, file), "utf8"),
		]);
}
