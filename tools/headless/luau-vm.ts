import type { LuauState } from "luau-web";
import { adjustBinary } from "./luau-binary";

/** A value that lives in the VM. Node only passes it back. */
export type LuauHandle = object;
export type LuauFunction = (...args: unknown[]) => Promise<unknown[]>;

export interface LuauVm {
	/** The chunk must not be given a JavaScript function to call; see luau-binary.ts. */
	compile(source: string, chunkName: string): LuauFunction;
}

/** Starts Luau, with its globals and its vector type open to change. luau-web's states cannot be safely destroyed. */
export async function createLuauVm(): Promise<LuauVm> {
	const state = await createState();
	const compile: LuauVm["compile"] = (source, chunkName) => state.loadstring(source, `=${chunkName}`, true);
	for (const table of await compile("return _G, getmetatable(vector.zero)", "unlock")()) {
		state.env.setreadonly(table as LuauHandle, false);
	}
	return { compile };
}

async function createState(): Promise<LuauState> {
	const { instantiate } = WebAssembly;
	// With JSPI present the package picks a build whose pcall catches nothing.
	const suspending = Object.getOwnPropertyDescriptor(WebAssembly, "Suspending");
	Reflect.deleteProperty(WebAssembly, "Suspending");
	Reflect.set(WebAssembly, "instantiate", (binary: ArrayBuffer, imports: WebAssembly.Imports) =>
		instantiate(adjustBinary(new Uint8Array(binary)), imports),
	);
	try {
		return await (await import("luau-web")).LuauState.createAsync();
	} finally {
		WebAssembly.instantiate = instantiate;
		if (suspending) Object.defineProperty(WebAssembly, "Suspending", suspending);
	}
}
