import { BinaryReader, BinaryReaderState, type IOperatorInformation, OperatorCode } from "wasmparser";

const MEMORY_SECTION_ID = 5;
/** 16,383 pages of 64 KiB, just under 1 GiB: the most that fits the two bytes of the number it replaces. */
const HEAP_PAGES_LEB128 = [0xff, 0x7f];

/** The global that the module's `asyncify_get_state` reads. It is 0 unless the stack is being saved or restored. */
const ASYNCIFY_STATE = 4;

/** Changes luau-web's WebAssembly module in place, before it is compiled. */
export function adjustBinary(binary: Uint8Array): Uint8Array {
	return withoutPausing(withLargerHeap(binary));
}

/**
 * The module can pause for a JavaScript function, and asks at every turn whether it is doing so. Luau calls none here.
 * With the answer written in as a constant, V8 drops those branches, and the interpreter runs about three times as fast.
 */
function withoutPausing(binary: Uint8Array): Uint8Array {
	const reader = new BinaryReader();
	reader.setData(binary.buffer, binary.byteOffset, binary.length);
	while (reader.read()) {
		if (reader.state !== BinaryReaderState.CODE_OPERATOR) continue;
		const { code, globalIndex } = reader.result as IOperatorInformation;
		if (code === OperatorCode.global_get && globalIndex === ASYNCIFY_STATE) {
			binary.set([OperatorCode.i32_const, 0], reader.position - 2);
		}
	}
	return binary;
}

/** The package's heap is fixed at 17 MB, in the module's memory section. */
function withLargerHeap(binary: Uint8Array): Uint8Array {
	let offset = 8;
	while (offset < binary.length) {
		const id = binary[offset++];
		let size = 0;
		for (let shift = 0, more = true; more; shift += 7) {
			size |= (binary[offset] & 0x7f) << shift;
			more = binary[offset++] >= 0x80;
		}
		if (id === MEMORY_SECTION_ID && size === 6) {
			binary.set([...HEAP_PAGES_LEB128, ...HEAP_PAGES_LEB128], offset + 2);
			return binary;
		}
		offset += size;
	}
	throw new Error("luau-web's memory section is not laid out as expected; has its version changed?");
}
