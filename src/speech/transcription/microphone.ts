/** The parts of WebCodecs and of the track processor that we use. */
interface AudioChunk {
  sampleRate: number;
  numberOfFrames: number;
  numberOfChannels: number;
  copyTo(samples: Float32Array, options: { planeIndex: number; format: 'f32-planar' }): void;
  close(): void;
}
type TrackProcessor = new (options: { track: MediaStreamTrack; maxBufferSize: number }) => {
  readable: ReadableStream<AudioChunk>;
};

/** Gets mono samples, at the device's rate. */
type Hear = (samples: Float32Array, rate: number) => void;

/** Speech models do better with the noise than with what suppressing it does to the voice. */
const CONSTRAINTS = { channelCount: 1, echoCancellation: true, autoGainControl: true, noiseSuppression: false };
/** Of about 10 ms each: the page may be busy for this long and no audio is lost. */
const QUEUED_CHUNKS = 1_000;
const BUFFER_LENGTH = 2_048;

function mono(chunk: AudioChunk): Float32Array {
  const mixed = new Float32Array(chunk.numberOfFrames);
  const plane = new Float32Array(chunk.numberOfFrames);
  for (let planeIndex = 0; planeIndex < chunk.numberOfChannels; planeIndex++) {
    chunk.copyTo(plane, { planeIndex, format: 'f32-planar' });
    plane.forEach((sample, index) => (mixed[index] = (mixed[index] ?? 0) + sample / chunk.numberOfChannels));
  }
  return mixed;
}

async function readTrack(chunks: ReadableStream<AudioChunk>, hear: Hear, signal: AbortSignal): Promise<void> {
  const reader = chunks.getReader();
  signal.addEventListener('abort', () => void reader.cancel().catch(() => {}));
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const { sampleRate } = read.value;
    const samples = mono(read.value);
    read.value.close();
    if (!signal.aborted) hear(samples, sampleRate);
  }
}

/** A worklet would need a file of its own, which a page's policy, a second origin or a bundler may each deny it. */
function readGraph(stream: MediaStream, hear: Hear, signal: AbortSignal): void {
  // Firefox connects a microphone only to a context at the default rate.
  const context = new AudioContext();
  signal.addEventListener('abort', () => void context.close().catch(() => {}));
  const source = context.createMediaStreamSource(stream);
  const processor = context.createScriptProcessor(BUFFER_LENGTH, 1, 1);
  processor.onaudioprocess = ({ inputBuffer }) => hear(inputBuffer.getChannelData(0), inputBuffer.sampleRate);
  // It runs only while it leads to the speakers, to which it writes silence.
  source.connect(processor).connect(context.destination);
  // This also keeps both nodes from being garbage collected.
  signal.addEventListener('abort', () => {
    processor.onaudioprocess = null;
    source.disconnect();
  });
  void context.resume().catch(() => {});
}

/**
 * Opens the microphone until `signal` aborts, even if it does so while the browser is asking. Resolves once the
 * visitor has allowed it. `lost` is called if the device goes away.
 */
export async function openMicrophone(hear: Hear, lost: () => void, signal: AbortSignal): Promise<void> {
  const stream = await navigator.mediaDevices.getUserMedia({ audio: CONSTRAINTS });
  const release = (): void => stream.getTracks().forEach((track) => track.stop());
  if (signal.aborted) return release();
  signal.addEventListener('abort', release);
  const [track] = stream.getAudioTracks();
  if (!track) return lost();
  track.addEventListener('ended', lost, { signal });
  // Chromium's script processor drops audio while the page is busy; its track processor queues it.
  const { MediaStreamTrackProcessor: Processor } = window as { MediaStreamTrackProcessor?: TrackProcessor };
  let chunks: ReadableStream<AudioChunk> | undefined;
  try {
    chunks = Processor && new Processor({ track, maxBufferSize: QUEUED_CHUNKS }).readable;
  } catch {
    // It is for video only.
  }
  if (!chunks) return readGraph(stream, hear, signal);
  const ended = (): void => void (signal.aborted || lost());
  readTrack(chunks, hear, signal).then(ended, ended);
}
