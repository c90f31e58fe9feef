import { readdirSync } from 'node:fs';
import { projectPath } from './shared.js';

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(projectPath('docs'), { recursive: true }).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
];
