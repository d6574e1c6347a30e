import type { Node } from "../core/model";
import type { Box } from "../protocol";
import { clientOf, ClientState, contains, insetArea } from "./client-state";
import { isSign, signPlacementOf } from "./signs";

export interface Placement extends Box {
	/** The product of the UIScales on the object and above it. */
	readonly scale: number;
}

const NOWHERE: Placement = { x: 0, y: 0, width: 0, height: 0, scale: 1 };

/** Where a GUI or a GuiObject is: in viewport space, or in the pixels of the sign that it is on. */
export function placementOf(node: Node | undefined): Placement {
	const client = node && clientOf(node.peer);
	if (!client || !node.inGame) return NOWHERE;
	if (node.isA("ScreenGui")) return { ...insetArea(client, node.api.ScreenInsets), scale: 1 };
	if (isSign(node)) {
		const pixels = signPlacementOf(client, node)?.pixels ?? Vector2.zero;
		return { ...NOWHERE, width: pixels.X, height: pixels.Y };
	}
	if (!node.isA("GuiObject")) return placementOf((node as Node).parent);

	const parent = contentOf(node.parent);
	const { Position, Size, AnchorPoint } = node.api;
	const ownScale = node.childOfClass("UIScale")?.api.Scale ?? 1;
	const width = (Size.X.Scale * parent.width + Size.X.Offset * parent.scale) * ownScale;
	const height = (Size.Y.Scale * parent.height + Size.Y.Offset * parent.scale) * ownScale;
	return {
		x: parent.x + Position.X.Scale * parent.width + Position.X.Offset * parent.scale - AnchorPoint.X * width,
		y: parent.y + Position.Y.Scale * parent.height + Position.Y.Offset * parent.scale - AnchorPoint.Y * height,
		width,
		height,
		scale: parent.scale * ownScale,
	};
}

/** The room that an object has for its text and its children, inside any UIPadding. */
export function contentOf(node: Node | undefined): Placement {
	const outer = placementOf(node);
	const padding = node?.childOfClass("UIPadding")?.api;
	if (!padding) return outer;
	const { x, y, width, height, scale } = outer;
	const pixels = ({ Scale, Offset }: UDim, whole: number): number => Scale * whole + Offset * scale;
	const [left, top] = [pixels(padding.PaddingLeft, width), pixels(padding.PaddingTop, height)];
	return {
		x: x + left,
		y: y + top,
		width: width - left - pixels(padding.PaddingRight, width),
		height: height - top - pixels(padding.PaddingBottom, height),
		scale,
	};
}

/** Tells of a new size, which all that is inside may share. A disabled ScreenGui does not update. */
export function announceSize(gui: Node): void {
	if (gui.isA("ScreenGui") && !gui.api.Enabled) return;
	if (gui.isA("GuiBase2d")) gui.announce("AbsoluteSize");
	for (const child of gui.children) announceSize(child);
}

/** Every GuiObject on screen, back to front. */
export function visibleObjects({ player }: ClientState): Node<GuiObject>[] {
	const found = new Array<Node<GuiObject>>();
	const screens = player.child("PlayerGui")!.children.filter((child) => child.isA("ScreenGui") && child.api.Enabled);
	for (const screen of sortedBy(screens as Node<ScreenGui>[], ({ api }) => api.DisplayOrder)) {
		for (const object of objectsIn(screen)) found.push(object);
	}
	return found;
}

/** The visible GuiObjects of a GUI, back to front. */
export function objectsIn(gui: Node): Node<GuiObject>[] {
	const objects = parentsFirst(gui);
	if ((gui.api as LayerCollector).ZIndexBehavior === Enum.ZIndexBehavior.Sibling) return objects;
	const places = new Map(objects.map((object, index) => [object, index] as const));
	return objects.sort((a, b) =>
		a.api.ZIndex !== b.api.ZIndex ? a.api.ZIndex < b.api.ZIndex : places.get(a)! < places.get(b)!,
	);
}

function parentsFirst(parent: Node, found = new Array<Node<GuiObject>>()): Node<GuiObject>[] {
	const objects = parent.children.filter((child) => child.isA("GuiObject") && child.api.Visible) as Node<GuiObject>[];
	for (const object of sortedBy(objects, ({ api }) => api.ZIndex)) {
		found.push(object);
		parentsFirst(object, found);
	}
	return found;
}

/** The objects that a press at this point reaches, front to back. */
export function objectsAt(client: ClientState, point: Vector2): Node<GuiObject>[] {
	const objects = visibleObjects(client);
	const reached = new Array<Node<GuiObject>>();
	for (const index of $range(objects.size() - 1, 0, -1)) {
		if (objects[index].api.Interactable && contains(placementOf(objects[index]), point)) reached.push(objects[index]);
	}
	return reached;
}

/** The topmost button gets a press, whatever else lies over it. */
export function buttonAmong(objects: readonly Node<GuiObject>[]): Node<GuiObject> | undefined {
	return objects.find((object) => object.isA("GuiButton"));
}

/** Whether an object marks the input over it as processed. */
export function takesInput(object: Node<GuiObject>): boolean {
	return object.api.Active || object.isA("GuiButton");
}

function sortedBy<T extends Node>(nodes: T[], key: (node: T) => number): T[] {
	return nodes.sort((a, b) => (key(a) !== key(b) ? key(a) < key(b) : a.id < b.id));
}
