import { sharedClient } from "./support";

const given = sharedClient();

const stock = given(`
	local lens, input = { CameraType = Enum.CameraType.Custom }, { TouchEnabled = false }
	local owner = { DevTouchCameraMode = { Name = "UserChoice" }, DevComputerCameraMode = { Name = "UserChoice" } }
	local stock = fresh("camera/stock-camera", { Workspace = { CurrentCamera = lens }, UserInputService = input, Players = { LocalPlayer = owner } })
	local function isStock(name) lens.CameraType = Enum.CameraType[name] return stock.isStockCamera() end
	local function hold(reason, wanted) stock.holdCameraStill(reason, wanted) return lens.CameraType.Name end`);
stock("the camera is held still while any reason lasts, and a type that the game chose is left alone", {
	"isStock('Custom'), isStock('Track'), isStock('Follow'), isStock('Scriptable')": "true | true | true | false",
	"hold('View', true), hold('Finger', true), hold('View', false), hold('Finger', false)":
		"Track | Track | Track | Custom",
	"hold('View', true) isStock('Scriptable') return hold('View', true), hold('View', false)": "Scriptable | Scriptable",
	"hold('View', true) hold('View', false) isStock('Track') return hold('View', false)": "Track",
});
stock("the camera swings after the body by default on touch only, or where the game says Follow", {
	"stock.swingsAfterBody()": "false",
	"input.TouchEnabled = true return stock.swingsAfterBody()": "false",
	"input.PreferredInput = Enum.PreferredInput.Touch return stock.swingsAfterBody()": "true",
	"owner.DevComputerCameraMode.Name = 'Follow' return stock.swingsAfterBody()": "true",
});

given(`
	local value = 70
	local override = fresh("camera/override").createOverride(function() return value end, function(to) value = math.max(to, 10) end)`)(
	"an overridden property goes back to the game's value, even after the engine clamped it",
	{
		"override.set(5) override.set(30) override.release() return value": "70",
		"override.set(30) value = 50 override.release() return value": "50",
		"override.set(30) override.release() value = 30 override.release() return value": "30",
	},
);

given(`
	local room, from = fresh("camera/obstacles"), v(100, 50, 0)
	solid(v(103, 50, 0), v(2, 10, 10))`)("the camera stops 0.6 studs short of a wall, and backs off one beside it", {
	"room.advance(from, v(4, 0, 0)), room.advance(from, v(1, 0, 0)), room.advance(from, v(0, 0, 0))":
		"101.4, 50, 0 | 101, 50, 0 | 100, 50, 0",
	"room.roomFor(v(101.8, 50, 0), v(1, 0, 0))": "0",
	"room.keepClear(v(101.8, 50, 0), v(1, 0, 0)).X, room.keepClear(v(101.8, 50, 0), v(-1, 0, 0)).X": "101.6 | 101.6",
});

given(`
	local held, zooming, lens = source(blasterWith({ Zoom = 4 })), source(false), { FieldOfView = 70 }
	local zoom = fresh("camera/zoom", { held = held, zooming = zooming, Workspace = { CurrentCamera = lens } })
	zoom.setZooming(true)
	zoom.stepZoom(true, 0.06)`)("a zoom eases both ways, and ends at once if the camera or the Zoom attribute is taken", {
	"zoom.magnification()": "2",
	"zoom.setZooming(false) zoom.stepZoom(true, 0.03) return zoom.zoomProgress()": "0.25",
	"zoom.stepZoom(false, 0.01) return zooming(), lens.FieldOfView": "false | 70",
	"held().stats.Zoom = 1 zoom.stepZoom(true, 0.01) return zooming(), zoom.zoomProgress()": "false | 0",
	"held().stats.Zoom = 1 zoom.setZooming(true) return zooming()": "false",
});

given(`
	local body, distance, isStock, view = dummy(v(100, 50, 0)), source(12), source(true), source("Classic")
	local lift = fresh("camera/lift", { held = gives({ character = body }), aimsAtCentre = gives(true), activeView = view, isStockCamera = isStock, stockDistance = distance })
	local function settle() for _ = 1, 40 do lift.stepCameraLift(0.1) end return math.round(body.Humanoid.CameraOffset.Y * 10) / 10 end`)(
	"a centre crosshair's lift shrinks as the camera closes in or a ceiling comes down, and is for Classic alone",
	{
		"settle(), distance(3), settle(), distance(0.5), settle()": "2 | 3 | 1 | 0.5 | 0",
		"solid(v(100, 54.1, 0), v(9, 2, 9)) return settle()": "1",
		"solid(v(100, 52.5, 0), v(9, 2, 9)) return settle()": "0",
		"settle() isStock(false) return settle()": "0",
		"settle() view('Shoulder') return settle()": "0",
		"settle() body.Humanoid.CameraOffset = v(0, 5, 0) return settle()": "5",
	},
);

given(`
	local owner, distance, isStock = { CameraMode = Enum.CameraMode.Classic, CameraMinZoomDistance = 0.5, CameraMaxZoomDistance = 100 }, source(20), source(true)
	local keeper = fresh("camera/distance", { Players = { LocalPlayer = owner }, stockDistance = distance, isStockCamera = isStock,
		distanceToWall = function(_, _, most) return most end })
	local function hold(view) keeper.holdDistance(view) return { owner.CameraMinZoomDistance, owner.CameraMaxZoomDistance } end
	local function watch(...) for _, studs in { ... } do distance(studs) keeper.watchDistance() end end
	local function restored() hold("Shoulder") return hold("Classic")[1] end`)(
	"after a view, the camera goes back to where the player's own scrolling came to rest",
	{
		"watch(20, 20) return hold('Shoulder'), hold('Classic'), hold('Classic'), hold('Classic')":
			"[7 7] | [20 20] | [20 20] | [0.5 100]",
		"watch(20, 20, 25, 30) return restored()": "20",
		"hold('Shoulder') watch(7, 7) return restored()": "12.5",
		"isStock(false) watch(40, 40) isStock(true) return restored()": "12.5",
		"hold('Shoulder') isStock(false) return hold('Classic')": "[0.5 100]",
		"owner.CameraMinZoomDistance = 10 return hold('Shoulder')": "[10 10]",
	},
);

given(`
	local fired, held, lift = signal(), source(blasterWith({ Recoil = 4 })), 0
	local recoil = fresh("camera/recoil", { firedEvent = fired, held = held, watchedShooter = gives(nil), setPointerLift = function(to) lift = to end })
	recoil.startRecoil()
	recoil.stepRecoil(0)
	local function after(shots) for _ = 1, shots do fired.emit() end recoil.stepRecoil(1) return math.deg(lift) end`)(
	"held fire climbs shot by shot to ten degrees, and a blaster without recoil leaves the climb alone",
	{
		"after(1), after(1), after(3)": "4 | 8 | 10",
		"held().stats.Recoil = 15 after(1) held().stats.Recoil = 0 return after(1)": "15",
	},
);

given(`
	local isStock, pointed = source(true), nil
	local turning = fresh("camera/turning", { isStockCamera = isStock, held = gives({}), magnification = gives(2),
		pointCamera = function(pitch, yaw) pointed = { math.deg(pitch), math.deg(yaw) } end })
	set(camera, "CFrame", CFrame.identity)
	local function turn(degrees) camera.CFrame = CFrame.Angles(0, math.rad(degrees), 0) turning.scaleTurn() return pointed end
	local function watch(body) turning.noteDirection(body) end`)(
	"a turn is scaled only for the stock camera, on the same armed body as in the frame before",
	{
		"turning.turnByFinger(v2(20, 100)) return pointed": "[-33 -10]",
		"isStock(false) turning.turnByFinger(v2(20, 100)) return pointed": "nil",
		"watch('A') watch('A') return turn(40)": "[0 20]",
		"watch('A') watch('A') watch('B') return turn(40)": "nil",
		"watch(nil) return turn(40)": "nil",
		"watch('A') watch('A') isStock(false) return turn(40)": "nil",
	},
);

given(`
	local steps, got, view, shooter, inside, zooming, locks, scale = {}, {}, source("Classic"), source("A"), source(false), source(false), source(false), source(1)
	local function keeps(name, position) return function(...) got[name] = select(position or 1, ...) end end
	local nothing = gives(nil)
	fresh("camera", { RunService = { BindToRenderStep = function(_, _, _, step) table.insert(steps, step) end },
		getView = view, watchedShooter = shooter, isInsideHead = inside, zooming = zooming, gameLocksFirstPerson = locks, turnScale = scale,
		activeView = source("Classic"), bodyFollowsCamera = keeps("follows"), holdDistance = keeps("view"), stepZoom = keeps("mayZoom"),
		holdCameraStill = keeps("still", 2), placeOverShoulder = keeps("shoulder"), stepViewModel = keeps("model"), swingsAfterBody = gives(true),
		noteGamesMouseBehavior = noted("mouse"), refreshHeld = nothing, startRecoil = nothing, stepRecoil = nothing, noteDirection = nothing,
		watchDistance = nothing, scaleTurn = nothing, stepCameraLift = nothing }).startCamera()
	local function frame()
		for _, step in steps do step(0.1) end
		local on = { got.view }
		for _, name in { "follows", "mayZoom", "still", "shoulder", "model" } do if got[name] then table.insert(on, name) end end
		return on
	end`)("each view does its own part, and none does anything to a camera that is the game's", {
	"frame(), log": "[Classic mayZoom] | []",
	"zooming(true) return frame()": "[Classic mayZoom shoulder]",
	"zooming(true) inside(true) return frame()": "[Classic mayZoom model]",
	"view('Shoulder') inside(true) frame() return frame(), log": "[Shoulder follows mayZoom still shoulder] | [mouse]",
	"view('Shoulder') locks(true) zooming(true) return frame()": "[FirstPerson follows mayZoom]",
	"locks(true) scale(2) return frame()": "[Classic mayZoom still]",
	"view('Shoulder') shooter(nil) inside(true) scale(2) return frame()": "[Classic]",
});

given(`
	local status, state = {}, Enum.HumanoidStateType.Running
	local motion = fresh("view-model/motion", { getStatus = gives(status) }).HandMotion.new()
	local humanoid = { MoveDirection = v(0, 0, 0), GetState = function() return state end }
	local rest = getmetatable(motion).new():step(humanoid, 10).Position
	local function offset(seconds) return motion:step(humanoid, seconds).Position - rest end`)(
	"the view model comes up when taken out, fired or nearly reloaded, and bobs only on the ground",
	{
		"offset(0).Y < -0.1, offset(10).Magnitude": "true | 0",
		"motion:fire() return offset(0).Y > 0, offset(0).Z > 0.1, offset(10).Magnitude": "true | true | 0",
		"status.reloading, status.readiness = true, 0.8 return offset(10).Y < -0.1": "true",
		"status.reloading, status.readiness = true, 0.9 return offset(10).Magnitude": "0",
		"status.reloading, status.readiness = false, 0.1 return offset(10).Magnitude": "0",
		"humanoid.MoveDirection = v(1, 0, 0) local bob = offset(2 + 1 / 12) return bob.X > 0.02, bob.Y > 0.02":
			"true | true",
		"humanoid.MoveDirection, state = v(1, 0, 0), Enum.HumanoidStateType.Freefall return offset(2 + 1 / 12).Magnitude":
			"0",
	},
);

given(`
	local body, fired = dummy(v(50, 3, 0)), signal()
	local tool = new("Tool")
	local handle = new("Part", tool, { Name = "Handle", Anchored = true, LocalTransparencyModifier = 0.25 })
	tool.Parent = new("Folder", workspace)
	local view = fresh("view-model", { held = gives({ character = body, tool = tool }), firedEvent = fired })
	afterwards(function() view.stepViewModel(false, 0) end)
	local function step(seconds) view.stepViewModel(true, seconds or 0) return camera.LaserViewModel end
	local first = step(10)
	local place = first.Handle.Position`)("the view model is rebuilt in place for what shows, and leaves nothing behind", {
	"new('Sound', handle) return step() == first": "true",
	"new('SpecialMesh', handle) return step() == first, step() == step(), (step().Handle.Position - place).Magnitude":
		"false | true | 0",
	"first:Destroy() return step() ~= first": "true",
	"view.stepViewModel(false, 0) return handle.LocalTransparencyModifier, fired.isHeard()": "0.25 | false",
	"view.shownMuzzle(handle).scale, view.shownMuzzle(body.HumanoidRootPart).scale": "0.5 | 1",
});
