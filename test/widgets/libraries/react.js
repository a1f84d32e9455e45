export { createElement as h, useState } from 'react';
export { flushSync } from 'react-dom';
export { createRoot } from 'react-dom/client';
export { default as ReactSelect } from 'react-select';
export { default as AsyncSelect } from 'react-select/async';
export {
  Autocomplete,
  Checkbox,
  Dialog,
  FormControl,
  FormControlLabel,
  FormLabel,
  InputLabel,
  MenuItem,
  Radio,
  RadioGroup,
  Select,
  Slider,
  Switch,
  TextField,
} from '@mui/material';
