export const towerEn = {} as Record<string,string>
