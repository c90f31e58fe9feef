// One function for each lane, as an intrinsics library might have them. asl diff finds each lane's inputs.
//   asl diff sqrdmulh --against examples/lanes.ts
//   asl diff sqrdmulh_z_zz --against examples/lanes.ts --exhaustive

import type { Implementation } from 'asl-exec';

export default {
  lanes: {
    sqrdmulh(lane, a, b) {
      const limit = 1n << BigInt(lane.width - 1);
      const high = (2n * a * b + limit) >> BigInt(lane.width);
      lane.saturated = high === limit;
      return lane.saturated ? limit - 1n : high;
    },
  },
  narrowLanes: {
    sqrdmulh(lane, a, b) {
      const limit = 1 << (lane.width - 1);
      const high = (a * b + (limit >> 1)) >> (lane.width - 1);
      lane.saturated = high === limit;
      return lane.saturated ? limit - 1 : high;
    },
  },
} satisfies Implementation;
