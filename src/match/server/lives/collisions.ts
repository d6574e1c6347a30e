import { PhysicsService } from "@rbxts/services";

const GROUP = "Characters";

/** Bodies pass through each other, so that nobody blocks a doorway, shoves a rival or trips over one who is out. */
export function registerCharacterGroup(): void {
	PhysicsService.RegisterCollisionGroup(GROUP);
	PhysicsService.CollisionGroupSetCollidable(GROUP, GROUP, false);
}

/** Covers the parts that the character gets later too. A Tool's parts are left alone, since it may be dropped. */
export function joinCharacterGroup(character: Model): void {
	const join = (instance: Instance): void => {
		if (instance.IsA("BasePart") && !instance.FindFirstAncestorOfClass("Tool")) instance.CollisionGroup = GROUP;
	};
	character.DescendantAdded.Connect(join);
	character.GetDescendants().forEach(join);
}
