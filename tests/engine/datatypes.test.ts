import { test } from "vitest";
import { open } from "../support/games";
import { expectPrinted, expectRefused } from "../support/luau";

test("datatypes print their contents, in 32 bits", async () => {
	await expectPrinted((await open()).server, {
		"CFrame.new(1, 2, 0.1)": "1, 2, 0.100000001, 1, 0, 0, 0, 1, 0, 0, 0, 1",
		"Vector2.new(0.1, 2)": "0.100000001, 2",
		"UDim2.new(0.1, 2.9, 1, -2.9)": "{0.100000001, 2}, {1, -2}",
		"Color3.fromRGB(163, 162, 165)": "0.639216, 0.635294, 0.647059",
		"Ray.new(Vector3.one, Vector3.xAxis * 4).Unit": "{1, 1, 1}, {1, 0, 0}",
		"Rect.new(3, 4, 1, 2)": "1, 2, 3, 4",
		"NumberSequence.new(1, 2), NumberRange.new(3)": "0 1 0 1 2 0  | 3 3 ",
		"Faces.new(Enum.NormalId.Front, Enum.NormalId.Top), Axes.new(Enum.NormalId.Left)": "Top, Front | X",
		"Enum, Enum.Axis, Enum.Axis.X": "Enums | Axis | Enum.Axis.X",
		"typeof(Enum), typeof(Enum.Axis), typeof(Random.new()), typeof(newproxy())": "Enums | Enum | Random | userdata",
		"type(CFrame.identity), type(Vector3.one), type(Enum)": "userdata | vector | userdata",
	});
});

test("datatypes give the values of Roblox's reference", async () => {
	await expectPrinted((await open()).server, {
		"2 * -Vector2.new(1, 2) * Vector2.new(3, 4), Vector2.new(3, 4).magnitude": "-6, -16 | 5",
		"Vector2.xAxis:Angle(-Vector2.yAxis, true) < 0, Vector3.one['X'], Vector3.new(0, 2).unit": "true | 1 | 0, 1, 0",
		"UDim2.fromScale(1, 1) - UDim2.new(UDim.new(0.5, 2), UDim.new())": "{0.5, -2}, {1, 0}",
		"CFrame.new(1, 2, 3):pointToObjectSpace(Vector3.one, Vector3.zero)": "0, -1, -2 | -1, -2, -3",
		"CFrame.new(Vector3.zero, Vector3.yAxis).UpVector == Vector3.xAxis": "true",
		"Vector3int16.new(32768, -0.5, 7), Vector2int16.new(-7, 7) / 2": "-32768, -1, 7 | -3, 3",
		"Region3.new(-Vector3.one, Vector3.one):ExpandToGrid(4).Size": "8, 8, 8",
		"Color3.fromHex('#FA0'):ToHex(), Color3.fromHSV(0.5, 1, 1), Color3.new(0, 0.5, 0.5):ToHSV()":
			"ffaa00 | 0, 1, 1 | 0.5 | 1 | 0.5",
		"BrickColor.new(11), BrickColor.new(0.502, 0.734, 0.859), BrickColor.palette(70), BrickColor.new('Puce')":
			"Pastel Blue | Pastel Blue | Gold | Medium stone grey",
		"Font.fromEnum(Enum.Font.SourceSansSemibold)":
			"Font { Family = rbxasset://fonts/families/SourceSansPro.json, Weight = SemiBold, Style = Normal }",
		"PhysicalProperties.new(500, 3, 3)": "100, 2, 1, 1, 1",
		"Content.fromAssetId(5).Uri, Content.fromUri('') == Content.none": "rbxassetid://5 | true",
		"TweenInfo.new(2, 'Sine').EasingStyle, TweenInfo.new().Time": "Enum.EasingStyle.Sine | 1",
		"Enum.RaycastFilterType.Blacklist, #Enum.RaycastFilterType:GetEnumItems(), Enum.Axis:FromValue(9)":
			"Enum.RaycastFilterType.Exclude | 2 | nil",
		"ColorSequence.new(Color3.new()) == ColorSequence.new(Color3.new()), UDim.new(1, 2) == UDim.new(1, 3)":
			"true | false",
		"local a = Random.new(3) local b = a:Clone() return a:NextNumber() == b:NextNumber(), a:NextInteger(2.9, 2.1)":
			"true | 2",
	});
});

test("RaycastParams filters by its old properties as by its new, and copies its lists", async () => {
	const cast = `local params = RaycastParams.new()
		local function hits() return workspace:Raycast(Vector3.new(90, 9, 90), Vector3.yAxis * -20, params) ~= nil end`;
	await expectPrinted((await open()).server, {
		[`${cast} local before = hits() params:AddToFilter(workspace.Baseplate) return before, hits()`]: "true | false",
		[`${cast} params.FilterType = "Include" local before = hits()
			params.FilterDescendantsInstances = { workspace } return before, hits()`]: "false | true",
		[`${cast} local list = {} params.ExcludeInstances = list
			table.insert(list, workspace) table.insert(params.ExcludeInstances, workspace) return hits()`]: "true",
	});
});

test("datatypes refuse wrong arguments, and being used as tables", async () => {
	await expectRefused((await open()).server, {
		"CFrame.new(1, 2)": "CFrame.new",
		"CFrame.new(Vector3.one, nil)": "argument 2: Vector3 expected, got nil",
		"CFrame.new(Vector3.one, 1, 2)": "number expected",
		"CFrame.Angles(1, 2)": "three angles",
		"CFrame.lookAt(Vector3.one, CFrame.identity)": "CFrame.lookAt, argument 2: Vector3 expected, got CFrame",
		"CFrame.identity:PointToObjectSpace(Vector2.one)": "Vector3 expected, got Vector2",
		"return Vector3.one * CFrame.identity": "Vector3 and CFrame",
		"return Vector2.one + 1": "Vector2 and number",
		"Vector2.new({})": "number expected",
		"UDim2.new(Vector2.one, Vector2.one)": "UDim expected",
		"Ray.new(1, 2)": "Vector3 expected",
		"Rect.new('left')": "Rect.new does not take (string)",
		"NumberRange.new(2, 1)": "minimum",
		"NumberSequence.new({ NumberSequenceKeypoint.new(0, 1), NumberSequenceKeypoint.new(0.5, 1) })": "end at time 1",
		"TweenInfo.new(1, Enum.EasingDirection.In)": "Enum.EasingStyle expected",
		"Color3.new().Lerp(0.5)": "Expected ':'",
		"RaycastParams.new().ExcludeInstances = workspace": "table expected",
		"return Random.new().state": "state is not a valid member",
		"return DateTime": "DateTime is not simulated",
		"for _ in CFrame.identity do end": "iterate over a CFrame",
		"for _ in Enum.Axis do end": "iterate over a Enum",
		"pairs(Color3.new())": "table expected, got Color3",
		"rawget(CFrame.identity, 'Position')": "table expected, got CFrame",
		"table.clone(UDim.new())": "table expected, got UDim",
		"return #Vector2.one": "length of a Vector2",
		"CFrame.identity.X = 1": "CFrame.X cannot be assigned to",
		"Vector2.one.X = 1": "readonly",
		"getmetatable(CFrame.identity).__mul = nil": "attempt to index string",
	});
});
