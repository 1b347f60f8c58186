import { produce } from 'immer';
import { create } from 'zustand';
import { BRIEFS, type Brief } from '../../../compose/rooms/brief.ts';
import type { RoomPlan } from '../../../compose/rooms/plan-room.ts';
import { createJob } from './job.tsx';

export const useBrief = create<Brief>(() => BRIEFS['Single dorm']);
export const planning = createJob<RoomPlan>();

/** Plans the room again after each change. */
export function changeBrief(change: (brief: Brief) => unknown): void {
  const brief = produce(useBrief.getState(), (draft) => void change(draft));
  useBrief.setState(brief, true);
  void planning.start('Planning', (api, onProgress) => api.planRoom(brief, onProgress));
}
