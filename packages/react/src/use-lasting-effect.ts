import * as React from 'react'

const hasActivity: boolean = 'Activity' in React

/**
 * An effect that lasts until the component unmounts, and must not set state. `<Activity>` ends ordinary effects as it
 * hides a tree, and keeps insertion effects. A React with no `<Activity>` fails to end those of a suspended tree.
 */
export const useLastingEffect: typeof React.useEffect = hasActivity ? React.useInsertionEffect : React.useEffect
