import { produce } from 'immer';
import type { Brief } from '../../../compose/rooms/brief.ts';
import type { RoomPlan } from '../../../compose/rooms/plan-room.ts';
import { createJob, useCompose } from './compose-store.ts';

export const planning = createJob<RoomPlan>();

/** Plans the room again after each change. */
export function changeBrief(change: (brief: Brief) => unknown): void {
  const brief = produce(useCompose.getState().brief, (draft) => void change(draft));
  useCompose.setState({ brief });
  void planning.start('Planning', (api, onProgress) => api.planRoom(brief, onProgress));
}
