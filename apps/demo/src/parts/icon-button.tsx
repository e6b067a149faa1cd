import type { ComponentProps, ReactNode } from 'react'

const ICONS = {
  undo: 'M8 5 4 9l4 4M4 9h10a5 5 0 0 1 0 10h-4',
  redo: 'm16 5 4 4-4 4M20 9H10a5 5 0 0 0 0 10h4',
  edit: 'M4 20l1-4L16 5l3 3L8 19zM14 7l3 3',
  remove: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  grip: 'M6 8h12M6 12h12M6 16h12',
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: keyof typeof ICONS
  label: string
}

export function IconButton({ icon, label, ...props }: IconButtonProps): ReactNode {
  return (
    <button type="button" className={`icon ${icon}`} aria-label={label} title={label} {...props}>
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  )
}
