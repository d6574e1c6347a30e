import { sharedClient } from "./support";

const given = sharedClient();

given(`
	local budget, made = fresh("effects/budget"), {}
	local function spawn(distance)
		return budget.spawnEffect({ kind = "Cue", seconds = 1, distance = distance }, function() return new("Folder", workspace, { Name = "At" .. distance }) end)
	end
	for index, distance in { 1, 2, 80, 4, 5, 6, 7, 8 } do made[index] = spawn(distance) end`)(
	"at the cap, a nearer effect takes the place of the farthest, and one that has gone leaves room",
	{
		"spawn(90), spawn(80), made[3].Parent": "nil | nil | Workspace",
		"spawn(50), made[3].Parent, made[8].Parent, spawn(60)": "At50 | nil | Workspace | nil",
		"made[1]:Destroy() return spawn(90), made[3].Parent": "At90 | Workspace",
	},
);

const SPAWNING = `
	set(camera, "CFrame", CFrame.new(0, 0, 10))
	local request, effect
	local function spawnEffect(asked, create) request, effect = asked, create() local made = effect afterwards(function() made:Destroy() end) return made end`;

const sounds = given(`${SPAWNING}
	local sounds = fresh("effects/sounds", { spawnEffect = spawnEffect, ContentProvider = { PreloadAsync = noted("load") } })
	local sound = { IsA = gives(true), Clone = function() return Instance.new("Sound") end, SoundId = "rbxassetid://1", IsLoaded = true, TimeLength = 3, PlaybackSpeed = 2 }
	local function play(own) return sounds.playToolSound({ FindFirstChild = gives(sound) }, "Activate", v(0, 0, 0), own) end`);
sounds("a sound is kept for as long as it plays, and ranks by its distance unless it is the player's own", {
	"play(false), request.seconds, request.distance": "true | 1.6 | 10",
	"sound.TimeLength = 0 return play(true), request.seconds, request.distance": "true | 2 | -1",
	"sound.PlaybackSpeed = 0 play() return request.seconds": "30.1",
	"sound.IsA = gives(false) return play(), request": "false | nil",
});
sounds("a sound that has not loaded is asked for once, and a stand-in plays meanwhile", {
	"play() return log": "[]",
	"sound.IsLoaded = false play() play() return log, effect.Sound.PlaybackSpeed > 1": "[load] | true",
	"sound.IsLoaded, sound.SoundId = false, '' play() return log": "[]",
});

given(`${SPAWNING}
	local particles, green = fresh("effects/particles", { spawnEffect = spawnEffect }), Color3.new(0, 1, 0)
	local function flash(scale) particles.flashMuzzle({ position = v(0, 0, 0), scale = scale }, green, true) return effect.Flash.Size.Keypoints[1].Value end`)(
	"sparks glow in the beam's colour and fly every way while they last, and a flash is to its muzzle's scale",
	{
		"particles.throwSparks(v(0, 0, 4), green, false) local s = effect.Sparks return request.distance, effect.WorldPosition, s.Color.Keypoints[1].Value == green, s.LockedToPart, s.SpreadAngle.X, s.LightEmission":
			"6 | 0, 0, 4 | true | false | 180 | 1",
		"particles.throwSparks(v(0, 0, 4), green, false) local s = effect.Sparks return s.Lifetime.Max - request.seconds, s.Speed.Max / s.Speed.Min, s.Texture == import('client/effects/media').SPARK_TEXTURE":
			"0 | 2 | true",
		"flash(0.5) / flash(), request.distance, effect.PointLight.Brightness > 1": "0.5 | -1 | true",
	},
);

given(`${SPAWNING}
	local beams = fresh("effects/laser-renderer", { spawnEffect = spawnEffect })
	local handle = solid(v(-20, 0, 0), v(1, 1, 1))
	local function draw(from, own) return beams.drawBeam({ from = from, to = v(20, 0, 0), color = Color3.new(), own = own }) end`)(
	"a beam ranks by how near it passes, and stays put once its blaster has left the world",
	{
		"draw(handle, false) return request.distance": "10",
		"draw(handle, true) return request.distance": "-1",
		"draw(v(20, 0, 0)).Position": "20, 0, 0",
		"draw(handle) handle.Position = v(-15, 0, 0) beams.stepBeams() return effect.Size.Z": "35",
		"draw(handle) handle.Parent = nil handle.Position = v(-15, 0, 0) beams.stepBeams() handle.Parent = workspace beams.stepBeams() return effect.Size.Z":
			"40",
	},
);

given(`
	local shooter, tool = dummy(v(50, 3, 0)), new("Tool")
	new("Part", tool, { Name = "Handle", Position = v(9, 9, 9) })
	local effects = fresh("effects/shot-effects", { flashMuzzle = noted("flash"), drawBeam = noted("beam"), throwSparks = noted("sparks"), playToolSound = noted("sound") })
	local function show(sight) return effects.showShot(with({ rays = { { struck = true }, { struck = false } } }, sight)), log end`)(
	"a shot whose blaster is not in hand yet starts at the body, or else where the server says, or is not shown",
	{
		"show({ shooter = shooter, tool = tool, origin = v(1, 2, 3) })": "50, 3, 0 | [flash beam sparks beam sound]",
		"show({ origin = v(1, 2, 3) })": "1, 2, 3 | [flash beam sparks beam]",
		"show({})": "nil | []",
		"show({ origin = v(0 / 0, 0, 0) })": "nil | []",
	},
);

given(`
	local world = new("Folder", workspace)
	local vibrate = fresh("effects/haptics", { device = gives("Touch"), Workspace = world }).vibrate
	vibrate(Enum.HapticEffectType.UIClick)`)("a vibration is reused, and made again if the game removed it", {
	"vibrate(Enum.HapticEffectType.UIClick) return #world:GetChildren()": "1",
	"world:ClearAllChildren() vibrate(Enum.HapticEffectType.UIClick) return #world:GetChildren()": "1",
});

given(`
	local body = new("Model")
	local tool = new("Tool", body)
	local handle = new("Part", tool, { Name = "Handle", Size = v(1, 1, 1) })
	local function copy() local made = fresh("view-model/copy").copyTool(tool, handle) afterwards(function() made.model:Destroy() end) return made.model end`)(
	"a view model keeps a tool's looks at half size, with no script, and takes an R6 arm's colour",
	{
		"new('SpecialMesh', handle, { Name = 'M', MeshType = Enum.MeshType.Sphere, Offset = v(2, 0, 0) }) local mesh = copy().Handle.M return mesh.Offset.X, mesh.Scale.X":
			"1 | 1",
		"new('Script', new('Decal', handle)) return #copy().Handle:GetDescendants()": "1",
		"new('Part', body, { Name = 'Right Arm', Color = Color3.new(1, 0, 0) }) local arm = copy().Arm return arm.Color.G, arm.CanTouch, arm.CastShadow, arm.Size.X < 0.5":
			"0 | false | false | true",
	},
);

given(`
	local markers = fresh("debug/markers").Markers.new()
	afterwards(function() markers:destroy() end)
	local shot = { origin = v(0, 0, 0), direction = v(1, 0, 0), endPoint = v(10, 0, 0), aimPoint = v(12, 1, 0) }
	for _ = 1, 2 do markers:show(shot, { { frame = CFrame.new(9, 0, 0), halfSize = v(1, 2, 3) } }) end
	local shown = workspace.LaserDebug`)("the debug markers show the latest shot alone, where it was and at its size", {
	"#shown:GetChildren(), shown.AimPoint.Position": "3 | 12, 1, 0",
	"shown.ClientRay.Position, shown.ClientRay.Size.Z, shown.ClientRay.CFrame.LookVector": "5, 0, 0 | 10 | 1, 0, 0",
	"shown.HitBox.Position, shown.HitBox.Size, shown.HitBox.Transparency > 0.5": "9, 0, 0 | 2, 4, 6 | true",
});

given(`
	local words = fresh("debug/shot-log")
	local shot = { sequence = 1, screenPoint = v2(10, 20), aimPoint = v(1, 2, 3) }
	local function lines(report, refusals) return words.describeLog({ { shot = shot, result = { verdict = "Miss" }, report = report } }, refusals or {}) end`)(
	"the debug log gives a shot's aim and search, the refusals in order, and how far a fault went",
	{
		"lines()[2]": "  screen 10, 20, world 1.0, 2.0, 3.0, ray met nothing",
		"shot.hit = { part = { Name = 'Head' } } return lines()[2]:match('ray met .*')": "ray met Head",
		"lines({ windowSeconds = 0.25 })[1]:match('%(searched.*')": "(searched 250 ms)",
		"lines(nil, { TooFast = 2, Stale = 1, Future = 3 })[3]:match('refused.*')": "refused: Future 3, Stale 1, TooFast 2",
		"words.describeFault({ name = 'A', kind = 'Speed', studs = 2.54 })": "PUT BACK A: Speed, 2.5 studs too far",
		"words.describeFault({ name = 'A', kind = 'NotFinite', studs = 0 })": "PUT BACK A: NotFinite",
	},
);
