import { Allowance } from "../../cloud/allowance";
import { experienceOf, generateGuid, membershipOf } from "../../cloud/experience";
import { defineClass } from "../../core/class-registry";
import { acceptList } from "../../datatypes/arguments";
import { fail } from "../../datatypes/kinds";

const USER_INFOS_A_MINUTE = 250;

defineClass<HttpService>("HttpService", {
	role: "service",
	methods: {
		GenerateGUID: ({ peer }, wrapInCurlyBraces = true) => {
			const guid = generateGuid(experienceOf(peer.world));
			return wrapInCurlyBraces ? `{${guid}}` : guid;
		},
	},
});

defineClass<UserService>("UserService", {
	role: "service",
	methods: {
		GetUserInfosByUserIdsAsync: (node, userIds: unknown) => {
			const { world, scheduler } = node.peer;
			const ids = acceptList<number>(userIds, "number", "GetUserInfosByUserIdsAsync");
			const clock = (): number => world.time;
			const allowance = node.state(() => new Allowance([USER_INFOS_A_MINUTE, 0], () => 0, clock));
			if (!allowance.take(ids.size())) fail("HTTP 429 (Too Many Requests)");
			scheduler.wait(membershipOf(world).conditions.delay);
			if (membershipOf(world).conditions.users === "Down") fail("HTTP 503 (Service Unavailable)");
			// The reference promises no order.
			const found = ids.mapFiltered((id) => experienceOf(world).users.get(id)).sort((a, b) => a.Id > b.Id);
			return found.map((user) => ({ ...user }));
		},
	},
});
