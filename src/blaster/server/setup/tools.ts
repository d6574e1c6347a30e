import { BLASTER_TAG, handleOf, muzzleOf, readStats, STAT_RULES } from "../../shared/blasters";
import { isNearMiss, loosely } from "../../shared/slips/spelling";
import { warnOnce } from "../../shared/slips/warnings";
import { watchTag } from "../../util/watch";
import type { SettingsInspector } from "./settings";

/** Mends or reports the slips in every blaster, as it appears. */
export function watchTools(settings: SettingsInspector): void {
	watchTag(BLASTER_TAG, (instance) => inspectTagged(instance, settings));
}

/** Whether the tag is on a Tool or anything in it, however spelt. */
export function isMeantAsBlaster(tool: Tool): boolean {
	const hasTag = (instance: Instance): boolean =>
		instance.GetTags().some((tag) => loosely(tag) === loosely(BLASTER_TAG));
	return hasTag(tool) || tool.GetDescendants().some(hasTag);
}

/** Takes something in the Blasters folder for a blaster, unless it may be another kind of Tool. */
export function adoptTemplate(child: Instance): void {
	const subject = `Blasters.${child.Name}`;
	if (!child.IsA("Tool")) {
		const inner = child.FindFirstChildWhichIsA("Tool", true);
		if (inner) warnOnce(subject, `is not handed out. Put its Tool, ${inner.Name}, straight into Blasters.`);
		else if (child.IsA("PVInstance")) warnOnce(subject, `is a ${child.ClassName}. Put its parts into a Tool.`);
	} else if (isMeantAsBlaster(child) || !child.FindFirstChildWhichIsA("BaseScript", true)) {
		child.AddTag(BLASTER_TAG);
	} else {
		warnOnce(
			subject,
			`has scripts, so it is not handed out. If it is a blaster, give it the CollectionService tag ${BLASTER_TAG}.`,
		);
	}
}

/** Roblox holds a Tool only by a part of exactly this name, directly inside it. */
export function mendHandle(tool: Tool): void {
	if (handleOf(tool)?.Parent === tool) return;
	const parts = tool.GetDescendants().filter((part) => part.IsA("BasePart") && loosely(part.Name) === "handle");
	if (parts.size() !== 1) return;
	parts[0].Name = "Handle";
	if (!tool.RequiresHandle) return;
	// A Model of that name would be found before the part.
	const namesake = tool.FindFirstChild("Handle");
	if (namesake && namesake !== parts[0]) namesake.Name = "HandleModel";
	parts[0].Parent = tool;
}

function inspectTagged(instance: Instance, settings: SettingsInspector): void {
	// With deferred signals it may have been destroyed since.
	if (!instance.Parent) return;
	if (instance.IsA("Tool")) return inspect(instance, settings);
	const tool = instance.FindFirstAncestorWhichIsA("Tool");
	if (tool) return tool.AddTag(BLASTER_TAG);
	// adoptTemplate has said what is wrong with anything there.
	if (instance.Parent.Name === "Blasters") return;
	const problem = `is a ${instance.ClassName}, so its CollectionService tag ${BLASTER_TAG} does nothing. Put that on a Tool.`;
	warnOnce(instance.Name, problem);
}

function inspect(tool: Tool, settings: SettingsInspector): void {
	const { FalloffStart, FalloffEnd, FalloffMultiplier, Range } = readStats(tool);
	const falloffWasSet =
		FalloffEnd !== STAT_RULES.FalloffEnd.default || FalloffMultiplier !== STAT_RULES.FalloffMultiplier.default;
	if (falloffWasSet && FalloffStart >= Range) {
		warnOnce(`${tool.Name}: damage`, `never falls. Set FalloffStart below its Range, which is ${Range}.`);
	}
	settings.inspect(tool, STAT_RULES);

	mendHandle(tool);
	const handle = handleOf(tool);
	if (!handle) return warnOnce(tool.Name, `has no part named Handle, so it cannot fire. ${adviseOnHandle(tool)}`);
	const nearMuzzle = muzzleOf(handle) ? undefined : nearlyNamed(tool, "Muzzle");
	if (nearMuzzle)
		warnOnce(`${tool.Name}: ${nearMuzzle.Name}`, "is not where beams start. If it should be, name it Muzzle.");
}

function adviseOnHandle(tool: Tool): string {
	const namesake = tool.FindFirstChild("Handle", true);
	if (namesake) return `Its Handle is a ${namesake.ClassName}: give that name to the part that is held instead.`;
	return `Give that name to ${nearlyNamed(tool, "Handle")?.Name ?? "the part that is held"}.`;
}

function nearlyNamed(tool: Tool, name: string): Instance | undefined {
	return tool
		.GetDescendants()
		.find((found) => (found.IsA("BasePart") || found.IsA("Attachment")) && isNearMiss(found.Name, name));
}
