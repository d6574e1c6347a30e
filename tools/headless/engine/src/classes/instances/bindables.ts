import { defineClass } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { spread } from "../../core/scheduler";
import { fail, kindOf } from "../../datatypes/kinds";

/** A table loses its identity and its metatable. One with an array part keeps only that; any other gets string keys. */
function copyOf(value: unknown, within: Set<unknown>): unknown {
	if (kindOf(value) !== "table") return value;
	if (within.has(value)) fail("tables cannot be cyclic");
	within.add(value);
	const length = (value as defined[]).size();
	const copy = new Map<unknown, unknown>();
	for (const [key, item] of pairs(value as Map<unknown, unknown>)) {
		if (length === 0) copy.set(tostring(key), copyOf(item, within));
		else if (typeIs(key, "number") && key >= 1 && key <= length) copy.set(key, copyOf(item, within));
	}
	within.delete(value);
	return copy;
}

function copyArguments(args: unknown[], from: number, count: number): unknown[] {
	const copies: unknown[] = [];
	for (const index of $range(from, count - 1)) copies[index - from] = copyOf(args[index], new Set());
	return copies;
}

const copyResults = host.variadic((results, count) => spread(copyArguments(results, 0, count), 1, count));

defineClass<BindableEvent>("BindableEvent", {
	role: "creatable",
	events: ["Event"],
	methods: {
		Fire: host.variadic((args, count) =>
			(args[0] as Node).signal("Event").fire(copyArguments(args, 1, count), count - 1),
		),
	},
});

defineClass<BindableFunction>("BindableFunction", {
	role: "creatable",
	callbacks: ["OnInvoke"],
	methods: {
		Invoke: host.variadic((args, count) => {
			const node = args[0] as Node;
			const copies = copyArguments(args, 1, count);
			while (node.hidden("OnInvoke") === undefined) node.peer.scheduler.wait();
			return copyResults(node.hidden<Callback>("OnInvoke")(spread(copies, 1, count - 1)));
		}),
	},
});
