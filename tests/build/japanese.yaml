Table {number}: 表 {number}
Listing {number}: 一覧表 {number}
Figure {number}: 図 {number}
({population}): （{population}）
(N={N}): （{N}例）
Page {page} of {pages}: "{page} / {pages} 頁"
Protocol {study}: 治験 {study}
"Source: {datasets}. Shell: {shell}": 出典：{datasets}
Table of Contents: 目次
Tables, Listings and Figures: 図表一覧
Number: 番号
Title: 表題
Pages: 頁数
Page in file: 開始頁
n: 例数
n (%): 例数（%）
Total: 合計
Age: 年齢
Mean (SD): 平均値（標準偏差）
Median: 中央値
Q1, Q3: 四分位点
Min, Max: 最小値，最大値
Subject: 被験者
Preferred Term: 基本語
Any event: 全事象
Difference: 差
"{what} ({level} CI)": "{what}（{level}信頼区間）"
Subjects with event: イベント発現例
Number at risk: リスク集合
Event-free: 無イベント率
Time ({unit}): 時間（{unit}）
days: 日
Censored: 打ち切り
Hazard ratio vs. {reference}: "{reference}に対するハザード比"
p-value: 有意確率
