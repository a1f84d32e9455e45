import type { GlobalComponents } from 'vue';
import type { Turn } from 'voice-touchpoint';
import 'voice-touchpoint/define';
import { createGateway } from 'voice-touchpoint/gateway';
import { retail } from 'voice-touchpoint/retail';
import { travel } from 'voice-touchpoint/travel';
import 'voice-touchpoint/types/react';
import 'voice-touchpoint/types/vue';

export const entries = [createGateway, retail, travel];

const touchpoint = document.createElement('voice-touchpoint');
export const turns: Promise<Turn>[] = [touchpoint.sendText('help'), document.createElement('voice-form').guide()];
export const index: number = document.createElement('voice-narration').index;
document.createElement('voice-assist').provide((assist) => void assist.webUri.length);

document.addEventListener('voice-reply', ({ detail }) => detail.text.length);
// @ts-expect-error A reply has no such key.
touchpoint.addEventListener('voice-reply', ({ detail }) => detail.state);
// @ts-expect-error It is internal.
void touchpoint.commands.loading;
// @ts-expect-error It is internal.
document.createElement('voice-panel').focusTextBox();

export const elements = [
  <voice-touchpoint lang="es" muted position="top-start" onvoice-state={({ detail }) => detail.state === 'idle'} />,
  <voice-form className="wide" ref={(form) => void form?.guide()}>
    <voice-assist />
  </voice-form>,
  <voice-narration index={2} />,
  // @ts-expect-error There is no such mode.
  <voice-touchpoint agent-mode="always" />,
];

type VueProps = InstanceType<GlobalComponents['voice-touchpoint']>['$props'];
export const props: VueProps[] = [
  { agentMode: 'remote', onVoiceReply: ({ detail }) => detail.text.length },
  // @ts-expect-error There is no such mode.
  { agentMode: 'always' },
];
