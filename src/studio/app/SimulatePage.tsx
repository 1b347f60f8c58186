import type { ReactNode } from 'react';
import { Parameters } from '../features/grammar-panel/Parameters.tsx';
import { MaterialFields } from '../features/part/MaterialFields.tsx';
import { SimulateView } from '../features/simulate/SimulateView.tsx';

export default function SimulatePage(): ReactNode {
  return <SimulateView material={<MaterialFields forStudies />} parameters={<Parameters />} />;
}
