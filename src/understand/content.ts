import type { Command } from '../protocol/command.js';
import type { BuiltInMatches } from './built-ins.js';
import type { Request, Understanding } from './request.js';

export const aboutContent: (request: Request, matches: BuiltInMatches) => Understanding | undefined = () => undefined;
export const contentGuesses: (request: Request) => Command[] = () => [];
