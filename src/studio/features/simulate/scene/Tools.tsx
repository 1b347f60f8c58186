/** The viewport's toolbar: what is shown, and how. */
import { Palette, Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StudyResults } from '../../../../simulation/results/results.ts';
import { IconButton, Menu, MenuItem, MenuSeparator, Segmented, Select } from '../../../widgets/controls/index.ts';
import { chooseRainbow, useView, view } from '../state/view.ts';
import { rough } from '../state/wording.ts';

const QUANTITIES = [
  { value: 'stress', label: 'Stress' },
  { value: 'displacement', label: 'Displacement' },
] as const;

const DEFLECTIONS = [
  { value: 'none', label: 'At rest' },
  { value: 'true', label: 'True scale' },
  { value: 'exaggerated', label: 'Exaggerated' },
  { value: 'more', label: 'Much exaggerated' },
] as const;

export function Tools({ results, isPlot }: { results: StudyResults | undefined; isPlot: boolean }): ReactNode {
  const { quantity, deflection, mode, playing, rainbow, symbols } = useView();
  const set = view().setState;
  return (
    <div className="plot-tools">
      <Segmented
        label="Show"
        value={isPlot ? 'results' : 'setup'}
        options={[
          { value: 'setup', label: 'Set-up' },
          { value: 'results', label: 'Results', disabled: !results },
        ]}
        onChange={(showing) => set({ showing, picking: false })}
      />
      {isPlot && results?.type === 'stress' && (
        <>
          <Select label="Quantity" value={quantity} options={QUANTITIES} onChange={(to) => set({ quantity: to })} />
          <Select
            label="Deflection"
            value={deflection}
            options={DEFLECTIONS}
            onChange={(to) => set({ deflection: to })}
          />
        </>
      )}
      {isPlot && results?.type === 'modes' && (
        <>
          <Select
            label="Mode"
            value={String(Math.min(mode, results.frequencies.length - 1))}
            options={results.frequencies.map((hertz, k) => ({
              value: String(k),
              label: `Mode ${k + 1}, ${rough(hertz)} Hz`,
            }))}
            onChange={(to) => set({ mode: Number(to) })}
          />
          <IconButton
            icon={playing ? Pause : Play}
            label={playing ? 'Pause' : 'Play'}
            onClick={() => set({ playing: !playing })}
          />
        </>
      )}
      {isPlot && (
        <Menu trigger={<IconButton icon={Palette} label="Colours and symbols" />}>
          <MenuItem checked={!rainbow} hint="Lighter is higher" onSelect={() => chooseRainbow(false)}>
            Even
          </MenuItem>
          <MenuItem checked={rainbow} hint="Red is highest" onSelect={() => chooseRainbow(true)}>
            Rainbow
          </MenuItem>
          <MenuSeparator />
          <MenuItem checked={symbols} onSelect={() => set({ symbols: !symbols })}>
            Supports and loads
          </MenuItem>
        </Menu>
      )}
    </div>
  );
}
