import { CollectionService } from "@rbxts/services";
import { AttributeRules, guessName, interpret, readAttributes } from "../../shared/attributes";
import { BLASTER_TAG, isBlaster, STAT_RULES } from "../../shared/blasters";
import { warnOnce } from "../../shared/slips/warnings";

/** Older games keep their settings in these. */
const VALUE_CLASSES = new Set<string>([
	"NumberValue",
	"IntValue",
	"BoolValue",
	"StringValue",
	"Color3Value",
	"BrickColorValue",
]);

/** Every set of rules, and what to call the place where its attributes belong. */
const homes = new Map<AttributeRules, string>([[STAT_RULES, "a blaster's Tool"]]);
const holders = new Map<Instance, AttributeRules>();

/**
 * Warns of slips in an instance's attributes now and at each change, and not only when they are read. That takes in a
 * setting of the blaster's that was put here, and one of these that was put on the blaster.
 */
export function watchSettings(holder: Instance, rules: AttributeRules): void {
	assert(typeIs(holder, "Instance") && typeIs(rules, "table"), "watchSettings needs an instance and a table of rules");
	homes.set(rules, holder.GetFullName());
	holders.set(holder, rules);
	holder.AttributeChanged.Connect(() => inspectHolder(holder, rules));
	for (const [known, own] of holders) inspectHolder(known, own);
	for (const tool of CollectionService.GetTagged(BLASTER_TAG)) if (isBlaster(tool)) findMisplaced(tool, STAT_RULES);
}

function inspectHolder(holder: Instance, rules: AttributeRules): void {
	readAttributes(holder, rules);
	findMisplaced(holder, rules);
}

/** Looks for settings that belong elsewhere than on an instance, whose own rules are given, or on what it holds. */
export function findMisplaced(holder: Instance, own: AttributeRules): void {
	const report = (kind: string, typed: string, value: unknown, place: string, mayBeOwn: boolean): void => {
		if (mayBeOwn && guessName(typed, own)) return;
		for (const [rules, home] of homes) {
			const guess = guessName(typed, rules);
			if (!guess?.plain || interpret(value, rules[guess.name]) === undefined) continue;
			return warnOnce(
				`${place}: ${kind} ${typed}`,
				`is ignored. ${guess.name} is an attribute of ${home}: set it there.`,
			);
		}
	};
	const search = (instance: Instance, place: string): void => {
		for (const [typed, value] of instance.GetAttributes())
			report("attribute", typed, value, place, instance === holder);
		for (const child of instance.GetChildren()) {
			if (child.IsA("ValueBase") && VALUE_CLASSES.has(child.ClassName))
				report(child.ClassName, child.Name, child.Value, place, false);
			else if (mayBeMistakenForHolder(child)) search(child, `${place}.${child.Name}`);
		}
	};
	search(holder, holder.Name);
}

/** Scripts, sounds and the like have attributes for purposes of their own, and a Tool is looked at by itself. */
function mayBeMistakenForHolder(instance: Instance): boolean {
	if (instance.IsA("Tool")) return false;
	return (
		instance.IsA("PVInstance") || instance.IsA("Attachment") || instance.IsA("Configuration") || instance.IsA("Folder")
	);
}
