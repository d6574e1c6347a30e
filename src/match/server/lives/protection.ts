import { Debris } from "@rbxts/services";

const PROTECTION_NAME = "SpawnProtection";

export function protect(character: Model, seconds: number): void {
	if (seconds <= 0) return;
	const shield = new Instance("ForceField");
	shield.Name = PROTECTION_NAME;
	shield.Parent = character;
	Debris.AddItem(shield, seconds);
}

export function endProtection(character: Model): void {
	character.FindFirstChild(PROTECTION_NAME)?.Destroy();
}
