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

/** Warns of settings that are wrong, or that are in the wrong place. */
export class SettingsInspector {
	/** Every set of rules, and what to call the place where its attributes belong. */
	private readonly homes = new Map<AttributeRules, string>([[STAT_RULES, "a blaster's Tool"]]);
	private readonly holders = new Map<Instance, AttributeRules>();

	/** Inspects an instance's attributes now and at each change. Its rules may also explain attributes found elsewhere. */
	watch(holder: Instance, rules: AttributeRules): void {
		this.homes.set(rules, holder.GetFullName());
		this.holders.set(holder, rules);
		holder.AttributeChanged.Connect(() => this.inspect(holder, rules));
		for (const [known, own] of this.holders) this.inspect(known, own);
		for (const tool of CollectionService.GetTagged(BLASTER_TAG)) if (isBlaster(tool)) this.inspect(tool, STAT_RULES);
	}

	/** Checks an instance's attributes by its own rules, and looks on it and in it for settings that belong elsewhere. */
	inspect(holder: Instance, own: AttributeRules): void {
		readAttributes(holder, own);
		const report = (kind: string, typed: string, value: unknown, place: string, mayBeOwn: boolean): void => {
			if (mayBeOwn && guessName(typed, own)) return;
			for (const [rules, home] of this.homes) {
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
}

/** Scripts, sounds and the like have attributes for purposes of their own, and a Tool is looked at by itself. */
function mayBeMistakenForHolder(instance: Instance): boolean {
	if (instance.IsA("Tool")) return false;
	return (
		instance.IsA("PVInstance") || instance.IsA("Attachment") || instance.IsA("Configuration") || instance.IsA("Folder")
	);
}
