// The plain data that crosses between Node and the VM. Both sides compile this file.

export interface PlaceOptions {
	/** The same seed gives the same run. Default 1. */
	seed?: number;
	/** Seconds by which a client shows a replicated character late. Default 0.1. */
	viewDelay?: number;
	/** Seconds by which the server's copy of a player is late. Default: `viewDelay`, or 0 under server authority. */
	serverDelay?: number;
	/** Each peer's delay for each body drifts by up to this share of it, either way. 0 holds it steady. Default 0.2. */
	viewDelaySpread?: number;
	/** Whether others are sent the server's late copy of a player, or the player's own updates. Default "Server". */
	relay?: "Server" | "Direct";
	/** "Server" imitates Roblox's server authority. Default: the place's own AuthorityMode. */
	authority?: "Client" | "Server";
	/**
	 * Which stock scripts are imitated. Nobody knows whether a ContextActionService sink hides a finger from the Input
	 * Action camera: under "InputActions" it does, and under the last it does not. Default: "Legacy", or the last where
	 * the place asks for the new scripts.
	 */
	playerScripts?: "Legacy" | "InputActions" | "InputActionsPastSinks";
	/** Default: the place's own SignalBehavior. */
	signals?: "Immediate" | "Deferred";
	/** Default: the place's own StreamingEnabled. */
	streaming?: boolean;
	/** What RunService:IsStudio() says. Default false. */
	studio?: boolean;
	/** Whether GetNetworkPing is the round trip, as documented, or half of it. Default "RoundTrip". */
	reportedPing?: "RoundTrip" | "OneWay";
	/** Whether Died fires inside the damaging call or at the next step. Default "Later". */
	diedTiming?: "Later" | "AtOnce";
	/** Whether a camera ray starts at the camera or on the near plane. Default "NearPlane". */
	rayOrigin?: "Camera" | "NearPlane";
	/** Whether uploaded sounds ever load. Those that ship with Roblox always do. Default true. */
	soundsLoad?: boolean;
	/** Whether a Translator for "es-mx" falls back to a table's "es" and then its source text, or throws. Default "Language". */
	localeFallback?: "Language" | "None";
	/** Whether an anchored part that a script moves by CFrame carries whoever stands on it. Default "Carry". */
	scriptedDecks?: "Carry" | "Slide";
	/** Whether characters block and stand on each other, as in Roblox, where their collision groups allow. Default false. */
	bodiesCollide?: boolean;
	/** Whether an Animator resets the Transform of a joint that no animation moves. Default "Reset". */
	idleJoints?: "Reset" | "Kept";
	/** Whether a client's Animators skip two frames in three for the characters of others. Default false. */
	animationThrottled?: boolean;
	/** The last two are Studio without API access, and a place that was never published. Both imply `studio`. Default "Granted". */
	apiAccess?: "Granted" | "Denied" | "Unpublished";
	/** How Roblox's services treat this server at first. */
	cloud?: CloudConditions;
	/** Unix time at the start. Default 1,800,000,000, a Friday. */
	startTime?: number;
}

/** Each is "Up" by default. */
export interface CloudConditions {
	/** While "Unanswered", a write is made and then reported as failed. "Throttled" is Roblox's own limit for a busy store. */
	dataStores?: "Up" | "Down" | "Unanswered" | "Throttled";
	messaging?: "Up" | "Down";
	/** UserService's look-ups. */
	users?: "Up" | "Down";
	/** Seconds for one trip there and back, give or take half. UpdateAsync makes two. Default 0.2. */
	delay?: number;
}

export interface CloudUsage {
	/** By the names of Enum.DataStoreRequestType. */
	requests: Record<string, number | undefined>;
	/** Those that had to wait for the server's budget. */
	queued: number;
	/** Those that met a full queue, or the experience's limit. */
	refused: number;
}

export interface DataStoreContents {
	name: string;
	scope: string;
	ordered: boolean;
	entries: [key: string, value: unknown][];
}

export interface ShutdownOptions {
	/** The reference does not say whether players have left when BindToClose's functions run. Default "Before". */
	playersLeave?: "Before" | "Never";
}

export type Device = "desktop" | "phone" | "tablet" | "console";

export interface ScreenOptions {
	width: number;
	height: number;
	/** Height of the top bar. Default 58. */
	topInset?: number;
	/** Width lost to a notch on each side. Default 0. */
	notch?: number;
}

export interface JoinOptions {
	name: string;
	displayName?: string;
	/** Default: -1, -2, ... as in Studio. */
	userId?: number;
	device?: Device;
	rig?: "R15" | "R6";
	/** What holds an R15 body together. Default "AnimationConstraint". R6 always has Motor6Ds. */
	joints?: "Motor6D" | "AnimationConstraint";
	/** Round trip, in seconds. */
	ping?: number;
	/** Each frame's messages take up to this many seconds longer, each way. */
	jitter?: number;
	/** Share of unreliable events that are lost, 0 to 1. */
	loss?: number;
	/** Seconds by which instance changes travel slower than remotes; negative for the reverse. */
	replicationLag?: number;
	/** Frames a second, from 1 to 60. A client sends and receives only in its frames. Default 60. */
	frameRate?: number;
	/** Seconds for which a client receives but has not started its scripts, as while it loads. Default 0. */
	loadSeconds?: number;
	/** Seconds by which this client's GetServerTimeNow is ahead. */
	clockError?: number;
	screen?: ScreenOptions;
	/** The screen's physical size. Default: "Small" for touch devices, "Large" for a console, or else "Medium". */
	displaySize?: "Small" | "Medium" | "Large";
	/** Whether a desktop has a touch screen too, as some laptops do. */
	touchScreen?: boolean;
	/** The player's own choice of how to walk by touch. */
	thumbstick?: "Dynamic" | "Classic" | "TapToMove";
	/** Whether the switches for changes that Roblox is rolling out are on, for a real PlayerModule. Default true. */
	userFlags?: boolean;
	/** Where the jump button is: the stock controls' place, or the Character Controller Library's. */
	jumpButton?: "Stock" | "ControllerLibrary";
	gamepad?: "Xbox" | "PlayStation";
	keyboard?: "QWERTY" | "AZERTY";
	/** Whether R2, which the stock controls bind, arrives as processed. Default false, as in Studio. */
	triggerProcessed?: boolean;
	reducedMotion?: boolean;
	/** The language of the player's account. Default "en-us". */
	locale?: string;
	/** Whether LocalizationService can give this client a Translator. Default true. */
	translatorLoads?: boolean;
	/** Size of the avatar, where the place loads appearances. Default 1. */
	avatarScale?: number;
	/** A light client has no DataModel: the server moves its character and `headless.fireServer` speaks for it. */
	light?: boolean;
}

export type Stick = "Thumbstick1" | "Thumbstick2";

export type InputEvent =
	| { kind: "mouseMove"; x: number; y: number }
	| { kind: "mouseButton"; button: 1 | 2; down: boolean }
	| { kind: "touch"; phase: "Begin" | "Change" | "End"; finger: number; x: number; y: number }
	| { kind: "mouseWheel"; clicks: number }
	| { kind: "stick"; stick: Stick; x: number; y: number }
	| { kind: "trigger"; key: string; travel: number }
	| { kind: "key"; key: string; down: boolean }
	| { kind: "menu" | "focus" | "chat" | "shiftLock"; on: boolean }
	| { kind: "screen"; screen: ScreenOptions };

export interface PeerStats {
	instances: number;
	connections: number;
	sleepingThreads: number;
	raycasts: number;
	/** Of those, the rays of no length or with NaN or infinity in them. They miss; what Roblox does is undocumented. */
	undefinedRays: number;
	/** Under server authority: the steps in which a script's move of the client's own character was undone. */
	rollbacks: number;
	/** Real seconds spent in scripts, the engine calls that they make included. */
	scriptSeconds: number;
	/** Real seconds between debug.profilebegin and profileend, by label. */
	profiles: Record<string, number>;
}

export interface Traffic {
	bytesUp: number;
	bytesDown: number;
	messagesUp: number;
	messagesDown: number;
	largestUnreliable: number;
}

export interface Playback {
	name: string;
	time: number;
	/** Whether a sound was under a part or an attachment. */
	positional: boolean;
	/** Whether it was restarted or removed before its end. */
	cutOff: boolean;
	sound?: { id: string; pitch: number; heard: boolean };
}

/** A datatype's value in a place file: the name of the datatype, and its fields in the order that XML has them. */
export interface FileValue {
	datatype: string;
	numbers: number[];
	text?: string;
}

/** A collision group as a place file holds it. */
export interface CollisionGroup {
	name: string;
	passesThrough: string[];
}

export type Triple = [number, number, number];

export interface Box {
	x: number;
	y: number;
	width: number;
	height: number;
}

export interface SceneFrame {
	position: Triple;
	right: Triple;
	up: Triple;
	look: Triple;
}

export interface ScenePart extends SceneFrame {
	/** The name of an Enum.PartType. */
	shape: string;
	size: Triple;
	color: Triple;
	opacity: number;
	neon: boolean;
	/** The name of an Enum.Material. */
	material: string;
	/** Which of the scene's highlights covers it, counted from 0. */
	highlight?: number;
}

/** A PointLight, SpotLight or SurfaceLight that is switched on. */
export interface SceneLamp {
	kind: "Point" | "Spot" | "Surface";
	position: Triple;
	color: Triple;
	brightness: number;
	range: number;
	/** Where it shines, and how widely in degrees. A PointLight has none. */
	cone?: { direction: Triple; angle: number };
}

export interface SceneHighlight {
	fill: { color: Triple; opacity: number };
	outline: { color: Triple; opacity: number };
	/** It shows through what is in front of it. */
	onTop: boolean;
}

export interface SceneBloom {
	intensity: number;
	size: number;
	threshold: number;
}

/** All that lights a scene. */
export interface SceneLighting {
	ambient: Triple;
	night: boolean;
	/** The direction of the sun by day, and of the moon by night. */
	skyLight: Triple;
	/** Lighting.Brightness. */
	brightness: number;
	/** Lighting.ExposureCompensation. */
	exposure: number;
	lamps: SceneLamp[];
	/** Phones and tablets have none, since Roblox drops it at low graphics levels. */
	bloom?: SceneBloom;
}

export type Typeface = "proportional" | "monospace";

/** One line of text as it is drawn, with its top left corner. */
export interface SceneLine {
	value: string;
	x: number;
	y: number;
	/** Where each of its characters starts. */
	lefts: number[];
}

export interface SceneText {
	value: string;
	/** The height of a line on screen, after TextScaled and any UIScale. */
	size: number;
	typeface: Typeface;
	lines: SceneLine[];
	/** TextFits: all of it is drawn, inside its box. */
	fits: boolean;
	/** Whether wrapping had to break a word in two. */
	splitsWord: boolean;
	color: Triple;
	opacity: number;
	outline?: { color: Triple; thickness: number; opacity: number };
	rich: boolean;
}

export interface SceneWidget extends Box {
	path: string;
	interactive: boolean;
	color: Triple;
	opacity: number;
	radius: number;
	rotation: number;
	stroke?: { color: Triple; thickness: number; opacity: number };
	text?: SceneText;
}

/** A SurfaceGui or a BillboardGui: a rectangle in the world, whose `look` points at its reader. */
export interface SceneSign extends SceneFrame {
	path: string;
	/** Its width and height in studs. */
	studs: [number, number];
	/** Its own pixels, in which its widgets are placed. */
	canvas: Box;
	onTop: boolean;
	brightness: number;
	lightInfluence: number;
	widgets: SceneWidget[];
}

/** What one client has on screen. Boxes are in viewport space, and widgets in drawing order. */
export interface Scene extends SceneLighting {
	screen: Box;
	viewport: Box;
	camera: SceneFrame;
	fieldOfView: number;
	parts: ScenePart[];
	highlights: SceneHighlight[];
	signs: SceneSign[];
	widgets: SceneWidget[];
	controls: (Box & { name: string })[];
	/** Where the chat is when it is open. */
	chat: Box;
}
