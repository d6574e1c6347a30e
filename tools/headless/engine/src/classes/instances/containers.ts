import { defineClass } from "../../core/class-registry";
import { startWhenReady, stopScript } from "../../core/scripts";

for (const name of ["Folder", "Configuration", "Backpack"]) defineClass(name, { role: "creatable" });
for (const name of ["StarterPlayerScripts", "StarterCharacterScripts"]) {
	defineClass(name, {});
}
for (const name of [
	"ReplicatedStorage",
	"ReplicatedFirst",
	"ServerStorage",
	"ServerScriptService",
	"StarterPack",
	"SoundService",
]) {
	defineClass(name, { role: "service" });
}

defineClass("ValueBase", {});
defineClass("ObjectValue", { base: "ValueBase", role: "creatable", references: { Value: "Instance" } });
defineClass("IntValue", {
	base: "ValueBase",
	role: "creatable",
	properties: { Value: 0 },
	limits: { Value: (value: number) => math.round(value) },
});
for (const [name, initial] of pairs({
	NumberValue: 0,
	StringValue: "",
	BoolValue: false,
	Vector3Value: Vector3.zero,
	CFrameValue: CFrame.identity,
	Color3Value: new Color3(),
	BrickColorValue: BrickColor.Gray(),
	RayValue: new Ray(Vector3.zero, Vector3.zero),
})) {
	defineClass(name, { base: "ValueBase", role: "creatable", properties: { Value: initial } });
}

defineClass("LuaSourceContainer", { hidden: { Source: 0 } });
defineClass("ModuleScript", { base: "LuaSourceContainer", role: "creatable" });
defineClass<Script>("BaseScript", {
	base: "LuaSourceContainer",
	properties: { Enabled: true },
	readOnly: { RunContext: Enum.RunContext.Legacy },
	computed: {
		Disabled: { get: (node) => !node.api.Enabled, set: (node, value: boolean) => node.set("Enabled", !value) },
	},
	onChanged: (node) => (node.api.Enabled ? startWhenReady(node) : stopScript(node)),
	onAncestry: startWhenReady,
	onDestroyed: stopScript,
});
defineClass("Script", { base: "BaseScript", role: "creatable" });
defineClass("LocalScript", { base: "Script", role: "creatable" });
