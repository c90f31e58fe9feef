// Written by scripts/confirm.ts. Each word of `pages` is the fingerprint of one text of an instruction.

export const CONFIRMATION_RECORD: readonly {
  status: 'confirmed' | 'checked' | 'unconfirmed';
  basis: string;
  pages: string;
}[] = [
  {
    status: 'checked',
    basis: "Arm's floating-point functions, on 32 random cases for each encoding",
    pages: `
      06169g4zi2 0sbwfo2itw 0v8s5530ui 67nbciha66 7c1g8mg42q 9bj3fdlvek b27jnz05rs bz4bjzlyd8 dd4d3305yi ddkbu8pvol
      emskgkxpnu g7jy0dbjfn glvszm1ksi i5lcdm9hv9 ii77l5x57y imigu5rjoz knn0gzfcyz lwvzwcyl4i m7wj2lik1q meifde7k2x
      moxwgdqz9v mskibkauzn n3umbcshku nkke2b78ez ouh4a9ig5s q727nw5nd1 srrousjp98 u4dfbw286y vuyp7wxkih w6cbu85baa
      xjrsio9u19 yabgrfh3ta z9n8osc2vg`,
  },
  {
    status: 'checked',
    basis:
      "Arm's floating-point functions, on 32 random cases for each encoding; QEMU 11.1.3 agrees on only some encodings; QEMU 7.2.22 with FPCR.AH, FIZ, NEP and EBF clear agrees on only some encodings",
    pages: `
      0vxdh7k54p 7x5rhd92f1 86dugbxm9h ckec83u6xg h08kgjzlmv kd10fje0wo qyzvjdgw02 rntn8ju9t9 ryjeboi6wp v8j31jjbb9
      vugn37v6nb wq5faibi2f`,
  },
  {
    status: 'checked',
    basis: "Arm's floating-point functions, on 32 random cases for each encoding; QEMU 11.1.3 differs",
    pages: `
      0qdrodnl5s 1hq2fat7zt 3k19boq4em 4cpl916n8f 55f556uv67 6na3hso9a1 74j5oyfx8v 7pi39eeem3 7vpuqj2slt 8o1c1dv9h0
      a58b440mv6 b78878l641 bwfwdtk22x cxuzvt8ul9 ihcf94tmmz imgshu0xdg jnths4ba29 klw0f1jckv lavacjom5r n0ys9fmjr9
      ngkxc4pd6s o83jhz5f5a oucfzdbht9 pvn2qr3mor pw3f9n97i9 q7i688wxqu qzr8y79sjj rl6qc7jhk9 ta6v4mj5r8 uzpa17digv
      y8qww9l0kd z73wv32no3 zw5zz4g3xy zw88s4z5cz`,
  },
  {
    status: 'checked',
    basis: 'an identity with other instructions',
    pages: `
      02tjq1gao5 0alevwwyhz 0isfwco9vr 0kho33u9uc 0n8a533bd8 0q3tn215f2 0rs3koe57j 0xgldevog1 14ipow6jpq 1ld1kw1swv
      1vdwsmvq8q 1vhw6b5wrj 1yx5kym88z 26vw2wgsje 2ep5qddbp1 35oaa6av9c 3a1ht343uf 3n7iq03ere 474qhkhd40 47dzg01c4b
      4c25i2aq8d 4got03xsqe 4komlx9waz 4zdkjeopa4 50amuogjwf 52x1plct9j 5au78ewcfc 5hzw4mrzzr 5lw3086043 5negvlklaf
      5nhhnh5ttd 5oj46izu9m 5pz04glnfp 5vr1xwx5s1 5x7s6ufuzw 66pqm6nktc 69mh501nua 6bll2ure64 6bxihucrq4 6g552wtrom
      6mxvgwz0kn 6qrx0cp6g7 6r45aidcy3 74z49ya9eh 77io9adc84 77piyuy64x 7cuxmmd45v 7hsi5utr00 7pkdnjb01v 82z83bl54i
      8ll3svr0at 8nscxnw7si 90ystgorv9 92q88u0ef3 93ld9rdgsn 93tim8it6z 97vvt653qb 97w691f3fc 996njywl7q 9c91bpvdyt
      9jl1tk4cwi 9qwfgpw51m abrdshjcep adyftqarr5 ahs1yh474a as27y4hcky awemoswwzt ayyk0d5eoq bbhm8ar5tw bbphorcdbs
      bgxtw2ihav bw0cifc7i8 c8pqc9uq3e ct6fxkqv4z d2ugw3uis0 dk3uttiga7 dt9w0nt613 dy6c5jdds0 e19a6lhsmi e78316zzk8
      eh5k2tgj88 f5h4fy3av6 fgjrmuknct fkfun9jvv7 fs4lgljcuy ft9xxa5rga fzy4r3fwp5 g3jajq6pig g40io7t2cl gcrl47z8t6
      ggd6sz1iao gxj8yuc6nm hao8e0qj6n hcvuzlknck hfms53ikv5 hmshpe0xf8 hok4ouft6r hww30z5f1s i3536t00e2 i84c0l9xgo
      it2ha6qrnl iu4dy774m6 iuqq06mdih j1xd9jin5r jbdfnffvjb jgowfksiha jlncd1hokd k6xiwq15ww k8awmdi5ay kxgsbwe20t
      l4a6oahqjq l5c0lijcl8 l7tspvhkf4 llur5qwsy6 lqtyi1c4us lx76usdwe0 m4ijem1cny m6wqy7rzfz mmulc0xfik mobpf9y33x
      mp2zbvijmw mscnp20r3k mvubbmu340 myjaise234 n0ei4q8rrm n1hprhe61a naezi4rrlj ni17udfqz5 nvwhetoygl oehnlu6bwr
      ogkdu504h1 omn5ukr1nf p1fhorhg62 p53fgmhgir p9qrxxvllh pdvf61noth pfiaf29pmw pmqajaugvq pshd10klpm q2rx67bvly
      qr4w31c08f qrew44teju qs38evzvje qu6eww7imb rf7oshx2rv rnn5a3no3s rywjown7pt s088d0ack0 s3vb7ctao5 sev1t1xpab
      sprlq7iuv4 t5eeu6t1y7 tmw2qx5h12 tsyze2xq1x u0hnex1tnp u3y23k1oqo uv8upcent4 uz66b2idai v1crm2imrl vemi98lm7d
      vkzy497fd4 w55tldcjyw wizuu1l6oh wu8rt37uzn xbj7u6ax9t xqut4jfq15 xut6o7oqq9 y2ry99q73v y5v1nxshzs ych0m1tgda
      yl8y221lam ysoik84u49 z0b43w3rnz z2iwpwii5d zi7nc6yrtl`,
  },
  {
    status: 'checked',
    basis: 'an identity with other instructions; QEMU 11.1.3 agrees on only some encodings',
    pages: `
      9d64f5fmzc ks70i322e2`,
  },
  {
    status: 'checked',
    basis:
      'an identity with other instructions; QEMU 11.1.3 agrees on only some encodings; QEMU 7.2.22 agrees on only some encodings',
    pages: `
      6o3pr0evk0 9ihn5a2gwi ajh3mv2lpe bvrjkdmit7 cskfmt580z dej7opmtdi fjhkyw5m1a goh9rnjwmp ltz4s5uwo5 mmal85ulz4
      myc4tur90q s9fq7gh9h5 u5gtyibizc vkuey0xayk wot315j7yi x125t37gz1 z9uxnx0m0o`,
  },
  {
    status: 'checked',
    basis: 'an identity with other instructions; QEMU 11.1.3 agrees on only some encodings; QEMU 7.2.22 differs',
    pages: `
      ld8vzhsmqg tkurkj89s8 wyiioph1cq`,
  },
  {
    status: 'checked',
    basis:
      'an identity with other instructions; QEMU 11.1.3 agrees on only some encodings; QEMU 7.2.22 with FPCR.AH, FIZ, NEP and EBF clear agrees on only some encodings',
    pages: `
      7dwgzcqonp agzf8yt5ib gj60eovabk`,
  },
  {
    status: 'checked',
    basis: 'an identity with other instructions; QEMU 11.1.3 differs; QEMU 7.2.22 agrees on only some encodings',
    pages: `
      dogx1i49by psm43xcg9b`,
  },
  {
    status: 'checked',
    basis: 'an identity with other instructions; QEMU 7.2.22 agrees on only some encodings',
    pages: `
      niwb2ga0xm`,
  },
  {
    status: 'confirmed',
    basis: 'QEMU 11.1.3, on 32 random cases for each encoding',
    pages: `
      00ic7sdvz9 00qk9d8yqy 00vypi796s 01o911ng23 01urjh445s 027qcmjuqp 02g79af2vz 034jh92543 034v2pqu36 03dm3ueer0
      03hp0k09ze 03vwnifmuy 0475e58i7a 04croenyiw 04dvjpmxi7 04h8x6g5u3 04jlghmwdc 04njc175tq 04o7r23j97 04oltjdu77
      04wsrc31vj 050qchrvto 0519bpy52j 0589gbu5r7 05fphyofdi 05n13uvjsk 05v73thupv 05zh2r5do4 06cjy4llee 06jygkw6k2
      06n8hc1msw 06pj1vp9nn 06sh87pf3d 078ku19ymu 07f548eerf 07hvthiwmp 07i3mnvztl 07os1fqigm 07vys4ms0z 08puocpex1
      091keopj1c 092hqd9cv2 09qobaxtix 09tfg5enxy 09vg808wbw 0a4x7i5rma 0a9tuy3r0k 0ahy5chats 0auhtbfnxe 0b0z6kgznt
      0bfud8fkh5 0bgx9h2wub 0coyuhv6tj 0culraag4w 0cwo2gb556 0d3pz40kqc 0de1lk3e8g 0dh87b9133 0djnldvis3 0eml32r3me
      0f2i68icar 0fcbpo1cmx 0fjdoihr67 0fzy5kmede 0g8z8y2500 0galu4foco 0gcflus7g7 0gqvlq816n 0gr0x6f0pp 0gznxav9ed
      0h15cs0v8f 0hkbbhtrhy 0hxtgsbolq 0j05blop5u 0j9a4ai04y 0jfou1gvw7 0jlk4fw8pb 0jr70glefe 0k3hroq1ny 0k60q5fsjs
      0k7mzdl7t7 0kjykf9mcx 0kolqxfjr8 0krhdyz8jg 0ku00d5pzn 0kzlj762ua 0l1cflcxa2 0l9pcujhlu 0lls5y2paq 0lpua0w4fe
      0m3jsebzxf 0mapszs9tx 0mcjd9a5gr 0mevfek34j 0mfewho0m7 0mm304x13d 0mmv140kui 0mq4ml3imy 0n82bxpyqx 0nd73mgxjy
      0nj221cbl8 0nl9mlkc6e 0ntd17a2ho 0oi3q7ya3c 0op9x8s6rd 0p2timvwp9 0pbiqkn6th 0pbrcatruq 0ph6obgg8u 0q12sdc5rz
      0qtzqphpd8 0qusmsoljw 0qwb7ryuvj 0s1j59cxs6 0s8ybj32re 0seh9qwisn 0susigcwun 0t5x7qf8pf 0tb3oqyfwk 0ths86p6xv
      0toomii6s4 0txesr8y6l 0uasczt9q8 0uerlp13oy 0uv02ggexd 0v1scc0kb8 0v8cpglare 0vel1bgi5j 0vqku60ek7 0vv4i1v1t9
      0vwhowbmia 0w1388n5lz 0w4c4yq3hg 0wmkm1396z 0wtq2r7pov 0wyhopfk4b 0x6je2hqrk 0xsuc01nb5 0y41150e4b 0y7c5fcxay
      0ym15gklbv 0ym31uwr9b 0yrwrlnlfr 0z8qa1nb5t 1070q0jjg5 10c0me9j5v 10e4dtbkmu 10rqemjoxj 10yo07261i 11ogvvnan6
      11xqpno87v 12095o7xsf 127ui9uo5w 12fcmqp4dw 12fieo2juk 12ilepqct5 12jw0eaby2 12p127mzm2 12tzd39sdo 13nl8v8fxz
      13wvco9o88 13wxiiv3n1 1484o9oubl 14lzq2vlb1 157jq124ib 157y60xsae 15a1wlvial 15doc0xf85 15orhujd4b 15pyddhmxv
      15zotpbl3n 168x86ertm 16l301q9pw 16rfm9q43j 16wnj0i6p1 171q134rqt 17pch2nphc 17sj9sr79v 17y37zuvc1 188ns2ifmk
      18d48mybk5 18j5i2oh1s 18k98oefct 193i6td4lz 19jn741sgs 1a0cq6ax92 1a26bsz2r3 1a3plydf2u 1a4z7h7m5x 1aidx7suto
      1akdpkxme0 1ant4cw9bv 1ar4vkwms9 1azc2e3315 1b1n0rillo 1cdjgctbs9 1cqnwy140p 1csxmam542 1cyge8oz48 1d2nsi7hq4
      1d3kz6gb31 1d6gpt5d18 1dbur8pehx 1dbuzb9sca 1dc3l9roma 1ddnd62erh 1ddq2f93xx 1de9wdpujz 1df9rz78p2 1dj3l48gq8
      1dlzg83f22 1dmz928ro7 1e47djpl0p 1eh7hlq1mb 1erv95363c 1evk6e1ysv 1fbxz2zn2x 1fgget6hzv 1fxmipk9zw 1g6grz9ybw
      1g8ce5lpzz 1g8k50dbx0 1ghtbzv2wk 1gs5v3px0b 1h2tk2ttby 1h6fm56qz3 1hfzdyshw3 1hmsxpn5z5 1hpg1nia66 1ht7a7zk8c
      1i6bjld7ru 1ihlg42iuf 1io20kio5z 1j1a2705bj 1j5l6i4jlw 1k4fcheodn 1knj7tscgv 1kri0t33bl 1kur4qkodi 1kxo517ei0
      1l2105bmgu 1lep5kf8mp 1luc8zgowl 1lv73idvrx 1lybak2kmr 1m7rghfrbp 1mao9lktmy 1mp1m7sv0f 1nyopi30n1 1okyl1ae1d
      1oq2vrngpp 1ovldg09o1 1oxwwv75fa 1pddcxqqtm 1pka84knqz 1ppubvdped 1pqzhyw64t 1q2gb1i1zz 1q7scbkmwi 1qxa29csh7
      1qxuklmqv4 1r389602nq 1r72zt7cyb 1sm3ohgxb1 1sszskiu5p 1t1eropusi 1t580k6kn4 1t7grjjt8p 1taaul40k2 1thej6h9z7
      1ubpiic4h1 1uhhfvxaoi 1vk4kbvyqf 1vo0zv5upb 1vpjdqrvzk 1vwjbiaot4 1wc0mpwn7g 1wctmy4rtb 1weix2g3ls 1wp9i8gow8
      1xbrgfi3l4 1xoo6uibgc 1xpjfsnuex 1yc8uubzpx 1ymbnrwttu 1yuhah26q6 1z1dfooeny 1zoygntnwd 200vqqh2f7 2064eojmuu
      209q1cx47b 20x3xb481t 226thgwc6v 229j06hgu9 22battxvwz 22oa5dyj9l 23280lme7m 236md5f2fy 2387cnvcm2 2436t1lwb0
      24ip3iz54h 24ljpxtvhv 24n3a6r4rk 24txaze72u 2533ri43dh 255xr1d6qt 25srmp9r81 25ubgxggt2 25zk4950ms 2642082aac
      264ila1ql6 2674lnsisr 26igrd7rei 26l6p19s15 26m1hf1l5c 26nxn8pm8h 26ss5w4k8i 26vnbqc42o 26vwy7bfph 273uqogmpp
      276scpq0wb 27ds8g44c4 27hets8d5o 27j3d5gfm4 27rks97mtg 27tvjoj8t6 281w00vi4j 288xmuqe58 28f761dnxm 28j0ydbavg
      28ov2ee3qv 28vhzxiemu 290oc8t0f0 29qk0vt7at 29ygc00az0 2aht6rc74i 2alu84mjdm 2b9jwy3ijb 2blvv2nl5y 2bxtryhuij
      2by9p155bh 2byq3d4cjf 2byz0upyld 2c0mkyl7ob 2cepa310ma 2cg6im3dsb 2cns65n9ko 2d2j22uzjo 2d3iq34y4t 2d97y5kepf
      2dbnc6u4f2 2de73kdbvi 2di9w9h57t 2eaogsrjym 2f7vunz5fw 2fjs1abcve 2fnh2d19cz 2gw3co5yug 2gz21hnpen 2h1m97zw1u
      2h3lkggrpk 2hg26dh5bj 2i5wj95vtx 2ikapnrxvp 2itqtysxey 2itv54cnx3 2iunfkq5qe 2iyrj1zewh 2j59b4jqgl 2j7st1kwtl
      2jwfduk790 2ktpxxdxci 2lupjr4z5t 2lzribikr8 2mfvzvnyrs 2mju6s3jpz 2mrqpm7f2c 2n9c177qzi 2nbuvjk5mw 2nxdoymqj9
      2nydb9568m 2nyyq38313 2nzn2tnfur 2ofwo5o24c 2oyjj1ogye 2pcy6ov2iw 2prg04xjr2 2pswj7s7d0 2q1y0jhr6e 2qcn99vil9
      2r4ghh8ge6 2r4phpmv0n 2r4xosfpsz 2r7sqk9i28 2rk8npungp 2rroma3mfo 2s199myku7 2t4yjd2ybd 2t737mm1hj 2t8oopoc56
      2twzvmhpeb 2tylwxzvuy 2u1hlt2z58 2ueystvt1g 2upcy4veho 2ur04bidr3 2utlriwy1r 2v8wgx9adi 2vh4aukozv 2wdm5pzdq9
      2wmomcgx4i 2wnju07nws 2woguufpa6 2x9w7todps 2xhb5pqdkl 2xkv06dbrf 2xojbu8h8w 2xurse39it 2xxgtrbczb 2ym7i66tqm
      2yo89k7yf2 2yytom76cb 2yzikomt1b 2z9rr7o09m 2znsi6ey8n 2zx2usfjs1 30fet435tp 30yi2i270d 30zzrk4pgm 316t5vcyyi
      319irlqwm4 31l8uizbbv 31rqtvigru 31tan4siya 31wrw41ltb 31y3w2c60m 321ogjguuj 32olum5pjz 32p3w274jd 3320cny83l
      3384oz1sef 33n89oxogt 33t815xpoi 33xjr4an7u 342vyr9nkc 34hid1179s 34n4ddrurq 357vczg35t 35950xacki 35jihioxr9
      35ld0ae3x5 35lglrodza 35odowdu3n 3613yg3v8c 36779k5e9m 36bhkgasn4 36i2r06sj1 36ucdhhyg9 370rz8tqhu 37hlev9q0k
      38eu8y83zj 395zwghc9w 3a9yze3vtz 3ac8v0rtvs 3ajqzg1x6t 3an8624utr 3aq5r94tf9 3bb8y990zc 3bbwl7o13b 3bplb6pby0
      3bsjjv5si7 3bwjr9kb2r 3bx8wnpin2 3bz4hut3vt 3c4fzpmkvt 3cfe4z716z 3cu3sb63wh 3d2pf5c1lj 3dann2n2rm 3ddk2skjum
      3di77nrd62 3duvmj6mey 3dy6xz9cke 3e03w3c8ci 3e8ohk58nr 3ehgvmzqlb 3f2tbz7pid 3fhulqe1zf 3foqq3zrw8 3foxgnfqxe
      3fwh16kiyw 3gtbi7ot58 3gxtos2n8s 3gxxrk8078 3h28gjixjj 3h81cff8f3 3i1nsjfpi0 3i8ha0c6x8 3imppjr1fg 3iogxne2z0
      3iqyzm5i5d 3j52212k33 3jcxhwfzik 3jn1c2e9zo 3jnoc4fz76 3jsggyblwc 3jsrrns393 3ka8l2u95g 3ke054a7k3 3kgw55061g
      3m98a811hl 3ml5ldgymc 3n7a9n7miv 3nci79tkv2 3nntdmklu5 3nx8g9ato6 3nxbchepi7 3nzr6lwswr 3ojx63wxy7 3opx6l6ffc
      3ox1qfnl0d 3p7fper3wm 3pjwmo03hg 3q7w3t77ki 3q8tnl71bm 3q9aev54fp 3qajr6p56f 3qbfbcbc04 3qiqvmfqa7 3qpgly685y
      3rup3hq9u5 3s38fkontu 3s3luihgkh 3saoa8lqyk 3sbgm615t8 3secwxekbc 3sedt4ttuz 3slddzudf9 3t0wq85sd5 3t7xtsa3gx
      3trgzoswkq 3ts6b3am0p 3tsf23idxa 3tu4he14jx 3tuuidgnll 3ubgvb7h73 3ukyc52hhv 3ux7hr3mem 3v0zhju14h 3vstm89t37
      3vytopobgm 3w07te2eov 3w2ifx8t3x 3x5u095k4q 3x62y4n3xb 3xjmf7xfao 3xn8r33k6j 3xvvc3ppzy 3y43bk99yd 3y4js95nu2
      3y4yho4pyz 3yjfdz4anf 3yl9p6l1p7 3yw785gnaa 3yzncas5qw 3z0h8xeq04 3z8bwk71ss 3zcwhn6fdk 3zefxiefi2 3zsc0et8m7
      4044v1n0gc 4063zdoeye 407iim2wwx 40scqe15ds 40v2wa9d45 40zw9v7y1h 4103kmjv9w 413nka3q01 41fchv5oqg 41jfrcznpn
      41mmphyl9t 41qeg2d6c7 421jn7tln8 423ei5vrd0 42sp4ubyof 43oup0pdyk 43qkkhx52a 440mx1tmt3 44p0q37n1h 44rev41leg
      4588nb5cpk 45hb6kki0o 45vsfjiwt1 45wyjlo6dd 463i2180w0 46atc25mkh 46d0cazvjw 46fflzud2a 46xz5lqo26 470bmrua4w
      478lhe8qpw 47at63avej 47d13xgngy 47ekyvhtx8 47z9nd7nxe 4840u1n8hd 489ieyye10 48gbr204y1 48jx6ak7im 48kfehfq7f
      48npsl9hrh 48upyrowvy 48x9luz3fu 49625nl2h3 49cv88mjaw 49o3j0e6n2 49rvw1v2fm 4a72lt1pem 4adibl9ml8 4aew2849s5
      4aq6mj3rnk 4b2jm64jcs 4b9huosnio 4bi9g70sqe 4bn8a8emkw 4bzcypssv3 4c8w8jpwkx 4c8yfelnt6 4cfd0vj3ri 4d5gyz3y5t
      4d7jfavtow 4d82ylobj4 4dfm51xpnj 4dibzqemnf 4diqgqqx5j 4dpz4nw8hs 4dwi9gw3ck 4e1c3qw6zk 4e4bglew72 4e77lf3n1t
      4faqi03alt 4fhb6n6ida 4gmfjcs4bn 4h5d1cm0bl 4h9b3n1ro8 4hazixc4sz 4hqvh0xu9y 4i3vdpu7j5 4ies3p0u8t 4ijsoaoeoc
      4imc3ia2i4 4izpmy252n 4j3izpi6d5 4j9ot9661c 4jb4s3kw6z 4jjtmas9j8 4l2tgeca3u 4l6kz0b0j2 4l89a3venb 4lb2xtim1u
      4lqaryeg8x 4lrhhxpp5d 4lu6latzjx 4mmcevtl0j 4mmkh9eonn 4mp2efc2md 4o6g36qh3v 4o7d629bt4 4oh8ejn74d 4ojgoi6mx4
      4ovppnf6pp 4p8xcjpt9x 4phbpuasef 4phfnhjggo 4pjgjgv2fc 4porw619nk 4prmq5ztkn 4ps2vqd01w 4q5gsk8f7w 4qgtcxsubx
      4r6eflvltt 4r6jve6mcs 4rilj6wyto 4rwh10sdh4 4s1xny5dal 4s2vuxgk59 4s33z1wuqw 4s5scwvtj4 4s9pt26d03 4sdph7q6i4
      4se6t1nzq3 4sish1hg0v 4szw11s0zd 4t4zws0ij1 4t6cruqlxq 4to5mkx1mg 4tuqbj5ezz 4tz02a63a1 4u06m6fl52 4u8sqsafga
      4uarpqz3s4 4uialet7a4 4ujazdw1kn 4uzxl0my4v 4v0agz78xv 4vguipx93o 4vh9c8zy61 4vmvn3ojwd 4vs2dd5tlk 4w6vvpo6yj
      4wkgv5zslw 4wnpcoto4g 4x93h2dttc 4xmpsuo2k6 4y4y3rfcn7 4yavt8b0o3 4yl15oubty 4yvqnm9nc0 4z7aqtctxf 4zlw1bjuj6
      506rqoz5iz 50gopyxu57 50haw6b5g0 51fp64llqz 52f5z2t2vf 52mgkuukov 52slmd2m29 5373ob9lcb 53fqpwrerg 53mzwvohvj
      53wgtr5stn 55lugw3pd0 564ycpfg8n 56g9gdf9d2 56l8yhigjb 56mkncr15p 56od1n0lck 56ycsxow53 56yrq2jf2t 570td4ly86
      57qa5xmr1r 589p50k4j6 58jmwpqpi9 58yhzsp9il 5921yrbfl4 59bxhqd54v 59ex3bwm3v 59kjve5ro2 59zm75gt8i 5a55ljgcm7
      5aev2kwuet 5ai618eezm 5anhgolr5o 5auwiosbzy 5ay4mattde 5b1j4o9xb9 5b9l1rafug 5bdz9szb2g 5bey72j0t1 5bsme3idjr
      5c5kw9bp8b 5c8glwwm2q 5c8nv5w05q 5c8xpa6sp0 5ccebtjon8 5cyi56ccmo 5d81px9n72 5dknb2obyb 5dng17f0if 5dunt5ighr
      5eaoeonyku 5edvhqgd56 5eekiphc13 5ehx1p3m24 5eidexxdh8 5eogmu66fu 5esol3lbue 5ev3pz36qe 5eyy6qvmmw 5ezm37iwcc
      5f62cvstfp 5f6lw5u12y 5fc1h3ejc2 5fxqvs6wb1 5fxxanzg2g 5g995d4rgh 5gkezcdc47 5grhrtm42a 5gsmp1xf5s 5h428fjt3j
      5h6odau2df 5hflou52kh 5hkyzi5yv8 5i8y5pe0q3 5idfno3lij 5itl2i24dd 5iua9v0tls 5jhh4p0yus 5kah6d4v9y 5ki1onu4j1
      5kmb36ftcy 5kn9c7a484 5l3jjtbz6k 5lodfv7xcr 5ludlineot 5lve655qkl 5m2mot6lrf 5mh44j8fyp 5mhzcp2hgn 5mvx1v1cox
      5n8z6mwfnz 5nq0lgx3l5 5nssfqbrrr 5o4muef3tk 5o7405nxpd 5onk9ekilq 5opgtcxyee 5otfd1irus 5pgsqsufum 5pj3jw2ch9
      5pnt7rboiq 5pyf6wl42f 5pz3q27vii 5q6ud32ezw 5qxtmutwzz 5rix2zatj6 5rjfqxbi9g 5rn5vkb8hm 5rsf4my861 5rsguyv2q9
      5rty8zkud9 5sdjhxxhv0 5sp4dx5j1k 5sw1j1eivy 5te6604kv4 5tmbsp12bf 5tmrdeud8t 5tohxbxxma 5tqq3g25jn 5tslg8vj3h
      5uhwy9900t 5v57ntzx9a 5vlb09839u 5vlwmj0efq 5w0st5m4ed 5wdp95ews5 5wfwaflb0k 5wj42rviln 5wu6dp9cqf 5xeg973azj
      5xkjh1cex9 5xltmh2xb5 5yber57a13 5yd9yqw8kf 5yg2ord8pu 5yjvhcxmws 5z67iucdc7 5z7rt4caic 5zsh06bgmg 5zskylf2z3
      60hb10f5bf 60mmtetds5 613dqmh7tk 61qdwsthir 61x18y3vgd 62mvl13qo6 63kf01x94v 63rmfz6iw9 63vrntagj5 6402nxzhcl
      64fcgthopq 64kub4707d 64xvfcsmwt 64yw1loamp 65a6wfhl0s 65t4wz9q26 65vkhnuvdt 65zk891h62 669aa3o935 671y3zbfcu
      67do9w32sm 67j9z8eqol 67nzhmwvh0 67phw0dmj4 67rl1ek5e4 689ntrtjx8 69piwfnmx2 69qfqqegcb 69qgqiml7i 69swubc4kb
      69w76wes1d 6a2xuznzaq 6a3s4zyirh 6ak2stlmr8 6b2uiwptnc 6belkhlclr 6beoaz7kpv 6bgm4gyg3j 6bi45nyum4 6bkmq4ss34
      6c1u5tr8lz 6cfhw92dcy 6dbvbswfx2 6dncj8ttwd 6dv5waafpr 6dze230obx 6e57yn4kcj 6ea3l8at6t 6el4d4apdm 6f11eyjzfm
      6f4cgmr8hg 6ff39ba5ll 6fimkab5d1 6flmbzbrx0 6fwsgw27rs 6gdz11s027 6giith3hqu 6gjcq5g823 6hejgzwp9o 6hloyvsyhe
      6hrnnyvwka 6hyeoco70g 6i24clw0sp 6i74n05ijp 6ia7dean0p 6it5ntce70 6itu1dma2o 6ixsexpkd4 6jeg1uijad 6jgdmayu5k
      6jghzncxqd 6kbcx0h057 6kevvsfhmc 6khwfxpmb1 6kmua5ljua 6kxhodit6d 6ldfi7e6g1 6ldgg24jpv 6lq2022jce 6lq7nrpemd
      6luk6mkaob 6m62xvc8tw 6midoz9lq0 6mqbwesrr0 6muzvbqv2p 6mzk5fnyc2 6n4x1vmxw1 6njh9k5hb3 6nkez1lrbo 6nm38n7umb
      6nnr12nm9s 6o1hcxb1x5 6o6flmx58a 6ocrm28e7j 6octsvea3f 6pdqe8dfbx 6pzdo6rjf1 6qad036705 6qioedbveh 6quipwq3in
      6r08gt4oh4 6r94vh44nd 6ri1p3rrwt 6rjhlwn11a 6rovlfb12s 6rtgg23aq4 6s3mejz95i 6sd93bj272 6sg4uymn8b 6sskzpmh56
      6sswcb0fqo 6svk3wcihy 6t3ildvzpo 6t4y052riz 6t8hrmg2lp 6tiqjwzqgd 6tosu734gn 6u51nj46l9 6udatqwnqb 6ugosirvl5
      6uufioxb66 6uypikgh5m 6v4kvna5gt 6v6opjk23r 6v7djw0m7g 6vivscodgd 6w0sts1hx0 6we4facefk 6wieeqr9rh 6wtsllddj4
      6x0fkrvyj2 6x4cu4ys1q 6x6q275ecz 6xm9iy8z7r 6xn4btey34 6y1kwpfc5v 6yhelu41ss 6yrr83x64g 6ytdejo5a2 6yue3tkwyg
      6yvdp5lsyg 6z33jwxpmy 6z4s8qnrab 6z5jzsx42s 6zmzyf58ab 703b2f9a9f 70e60o7p35 70qmjc42ky 711oxnxakm 71bp4t5czc
      71zcpkv39j 72148gd7gg 72eraof6m7 72mm24avpo 72uap94j8h 735fxelzbp 735mn43izf 738vz3b7rw 73ap599jgt 73h40ykfif
      73h78lt1jn 73ogpyj7l3 73q2pjolyo 73qztr2ow7 73u0o4jrlp 74awz8du3x 74e8n89abg 757qkslxov 75d16v6bby 75iwsekodr
      75mws3vsb0 766wo9qd58 7672acfns5 76c43j7ttn 770chfj8zx 77ah28d1hi 77d8vb8zjw 77dy2hgz2l 77h5b54xpc 78sty5v5yl
      793n2biziw 79fvwy5126 79g74r449h 79p4ized5h 79r0myot0j 79xrpf6hpk 7a3etnf9vq 7aefynzin1 7aotew8f3k 7ax1h2tm54
      7bhwdrz0hf 7ccgnz5xra 7chwttebhz 7cq61jglw8 7d78wshffo 7db2w96r3n 7db62l5fuw 7defgndhtd 7dwiue3rkf 7e49vqdep8
      7eaqlu0o22 7eicnem5lp 7erc376n4w 7ezzwl98x7 7f0hm04gvd 7fo1xxlydp 7g7c9ksv6n 7gdy00o3aw 7grupepn7d 7gtgukdds8
      7gx4z4wdt4 7hfdoh6nny 7hzri3zfw9 7i23tnqnlm 7i2bxipjn1 7ii98x0le9 7jsdjifpw9 7jyxv3dd8z 7k3y3mzz3u 7kcy89so6k
      7khjb4bu51 7ktch2ganh 7l3og90fsk 7lc58gkogw 7ldbg8p6b0 7lehqwgh4k 7lfglda2ao 7lgyimpg7q 7ls5ysr5mx 7m0no3wwz1
      7m6i7sokfa 7ms02gqucy 7mvpggqepk 7ng6r9vc79 7o25ji3obl 7o35l9kikt 7obmk595cl 7op0lfvdu0 7oxt6xthca 7p9xm29d7o
      7pgq89wwul 7pp7i392i4 7puivo9xua 7q1j23eoj3 7q76upx3xy 7q8qcdjx42 7qar9vvy4p 7qtbo9bssu 7qv5wfc8e0 7r2s6rxw9x
      7rbb0d9onf 7rckidc26a 7rfxhu6wom 7rjvnwxtdk 7rm6uu32cp 7s0x9d5lhc 7sh7779n9g 7sv4fitija 7sytu0q0cz 7td9d1urv0
      7td9eogn70 7tda3jqpfj 7ts86e8d5g 7tzmt83q7g 7uq5htv7ci 7vlhu42bzc 7vneuv68df 7vox86czfh 7vs6xj3ci5 7w2cvodcyd
      7wf2ig8p33 7wip6owyul 7x3gf4upp5 7x5fyzgee2 7xuuix6x6h 7xz6d3gvig 7y76cmfsia 7y95qyr1t9 7yaae5x46f 7ycisoxp2b
      7zkxbn4tvp 7zlxrfkpi7 801uvo08o3 80e04gouzv 80v738s3p7 81c2xph6ca 81cyazz5dw 81hckeuaaf 821mflr3nb 82cqvj6iew
      82hqo0178w 82ym7j5yl3 82ztp5dla0 83735h9y2k 838jhma8zj 83f1gzbuie 83laionglm 83s4n8om64 83ylfk859v 846tvobps3
      84mcjxo2cx 84r6gj2owf 84yhr6t57o 85abf6j8ni 85b5icy2wf 85ex0fk2o1 85f9uk9i9h 85wdux941s 868406wmwd 86999db0gl
      86i6iubl13 86xmtm0l3x 870bv1m4kl 87end2vapi 87fcy44l2k 87htvdca43 87kf2ncnk8 87y3pt9tzq 87ym1u1f8f 87z9awwzlm
      8836diw7he 889euu5206 88gq2azx1x 88hjawk6vd 88hw3mf6pw 88qrj57gbg 890c9s8ix6 891gyyuqxh 8924kbq02k 89cpebr1gi
      89kdnr1vai 89xjbr2v4f 8ab4iypazb 8an83ctbqe 8b9kuspbbm 8be47s8md0 8buecp6jho 8c9rhzhhvi 8cjjjo8pgb 8clfrzvvgi
      8coyrxx6qp 8cp7i92fge 8cucm7g9d2 8d5rquk5bb 8d8fe8791m 8djx72d959 8dupb64ayq 8e6o26hovx 8ej1agfzi6 8fd5avk2w9
      8g25dg8ofp 8g26v4as1j 8g6ukweee5 8g97hx37o9 8gackmy8b7 8gcyqkzke1 8geufebolm 8h6eokpj0t 8h6hpd0569 8hk7ftyi1w
      8hkrwce0oz 8hnvb0vr89 8hxq5vtjhi 8hxve9glhp 8hyz3i0y3b 8ibztycvk5 8jjirw90qg 8jmam8etqe 8k17j82ujt 8k6pkevebu
      8k8h3o0ymr 8l2cvolhgo 8l5tjtzbu4 8lhmwpxxbh 8lmk4ukf4g 8luj1821ax 8m3o3bk2cv 8mfxtkd15q 8mmoqmuw5j 8n60i41yep
      8ne1yjh2uj 8neg6dlcjn 8nx452rbiu 8nz2iqxipn 8o3p68e5p0 8o7y1kevl3 8oak662y39 8ofmfe1xrj 8ok5yxwad3 8on03wyhwu
      8p3cezle76 8p4lntvhpv 8p672gmb49 8po9estg2j 8puyzd4fc2 8pxzo04dxd 8pyf9awl62 8pz5xihayt 8q7e0sh925 8qizootcpl
      8qq4u1h4k8 8r8hpx8pid 8rz5bwi9lh 8s9klquyfz 8sdh9plyps 8sdy8fyfe1 8slgm9n56y 8swcbl0pah 8t2v11gpmj 8t7f4vsxak
      8td4uh3177 8tnyn9ysa6 8tospi8ltm 8u6yhqjf75 8uggyqn5pw 8uld1lk12t 8upf93xxis 8urfdfgrxk 8v32p7oijd 8v49xb9xqs
      8v4bcygh46 8vniy88lz7 8w018hrwlu 8wrqtgotoh 8wt0s9zrpx 8x3v5tg5f1 8y1ooo4rdd 8yho3hudyi 8ymywti1ny 8zwadnmcev
      90ajsdo4yq 90esla6fc8 90wh82ure1 9104sq3kiw 91cuog14hd 91hivnrdak 91kbarv3gb 91v5opeoid 91ze575c7o 922l0rs5m0
      927t3pppjm 92eda32xas 92lkzviz3r 92nnj8rujm 92ttfb2tip 935kh8a71t 936igsopw6 93arwqt2tt 93bodutngg 93gkc7tvkl
      93nwxx51u5 941iah97g2 94hadom6iu 956xzlhr6c 960gyzt6s0 9631znlfm7 96vdbscwok 972ti8zloo 9773dstk0i 97urlocqfi
      98e2qlx6cr 98hgezrx5w 98ixh8021c 98mz0htplz 991t743bgw 9a8t4aun6h 9atnko1jcl 9awiijb78s 9b0alij40k 9b1u7lr294
      9behek5dkn 9bjrad12l5 9btv1piaqr 9bxhzm4c12 9c2ctht687 9cnyr5nnwn 9cuqn62oqi 9cuxbu041a 9dh9y5c8hv 9doebuk2n0
      9e5xgr7dnb 9ecgicm131 9ehtjv7h0p 9ek7r1xp7j 9eq85dxymo 9et6jfth9h 9f4rvb6vol 9f60ecx5p0 9f7uh474ai 9ffzl3wt0x
      9fi0k8szf5 9ftt1xds61 9g9uo4h4dr 9gzqr2hfxg 9h1s3bijw9 9hbdip2rm8 9hhnllrh2f 9hpbo1sqn9 9hvyiwvyeh 9hwqjv6q11
      9hzyun1r2x 9imuymnp1n 9ixfijm3td 9ixwesjh4h 9j0nk1y5nc 9j2nu8n735 9j9xyyurje 9k0fsphe6f 9k558zd44u 9kktpv376k
      9l0jf0yqwa 9ldw1brgd0 9lpwlb0qtu 9lrix7ae7l 9lxyqc5e77 9mbwzeb09b 9mchmb813d 9mmh218i3c 9mznz547ff 9na4zadz8e
      9nethl937d 9nvt9a4k6q 9o200vdg7j 9o6gh405l3 9o7784xond 9p8jdhg0aa 9pj38hr0qp 9pk187m0x1 9q075kqng0 9qd32osoon
      9qo3xjs7su 9qov85dx6e 9qptwsim2n 9qq64key88 9r8ntc63tc 9repaz6zd0 9req9n2ki0 9rx7qtocl2 9s5126likz 9s8vqwbp9u
      9sbb5bic4k 9shkpaas3f 9sr8lxg68m 9tduu3k2nf 9teediqklg 9thxu46kay 9tweeiko1m 9tzinz7pc1 9v3r4ygf51 9v67gp4rcc
      9vdx87g7lm 9vufnbtmz1 9w1phcjate 9wfb88ogb1 9wmvg34kjr 9wojz8ya7x 9wwb4mvhsz 9x95sydb3b 9x9mbdhemy 9xgntzgqhx
      9xsse1w15a 9xtxeak78o 9xzf97g6mf 9yy5z7j0zx 9z5dm4284w 9z7rd67cw1 9zbx5glorx 9zha63waxd 9zk5godi2l 9zp0ami3u4
      9zuc69rftv 9zwglbzdan 9zxgyn58yt a000cjmodn a0b3vgn17v a0boz5hq4v a0dgm3mtbz a0sdhnkltv a0x34r6lhm a1kwnfat1e
      a1pejmwuo4 a3tqojcnn1 a3zlk2tgmv a4i8zzv67v a58pswa6fj a5duoa0ubp a5twbhwwej a5xuhpcqc3 a6fq2y4epp a6vgu9b29h
      a6y4oiezws a7249m47bn a7vqer4u7k a85u7khhe2 a86prytf56 a8dy6hrf70 a8gzcx9okl a8uw7v4zgb a9fmnffqtp a9g2zcil6p
      a9klvi0x3m a9l0gij3iu a9qidusb11 a9za3elvpk aa3thh5qbq aa84bvpndr aa9pcsgzv7 aabkvieff1 aaflfhbtrz aahou568mv
      aaoj6yb8y9 aaort24bxg aar10qdgy8 aasbqof0st aaszda7g7r aatuj6x545 aaub56qr92 ab1xgx6yio ab2n5wzrmw abm663h39c
      abocrmmudh abtskx90vb abvmhraotg ac1tvfttct ac720z7g59 ac7fasnuyl accd0v9fn9 acdddne37v ace3trecg7 acf7dh89wm
      acird53rph acr65xkdmk acv34mcejd ae3o8rxvvv af1b8pli79 af7ovfwjv9 af9sbrhzl0 afq4l86k5t afzhplqeqv afzoxnf4a9
      ag0j79ib6s ag9oqabfde agm4472ni0 agw0vhahul ah716og7po ah872uyu55 ahybuqvtab ahyyrrcxsy aiadb6p9bz aihn3w83k9
      aim0y6x28l ajqx86068x aju4whf4dq ajud6oz0qm ak8a7ne26k akdz482g72 akhmschne4 akys8yy8ex alhir5hahm alsf19quqm
      altxu5kz44 alztkoxpj4 am12o1ifc1 ama03n06ik amfr6gfflx amnmd5buwe amyju4mony an0zhyw8hu an4j77b5rz ana2e2dkyd
      anot39z7lc anqfmxmhwr anr9xdbsbs apj138kjtl apxm971vvg aq3wr96in1 aq416m444i aq8iwj0yyk aqavkny3an aqfsseekqz
      aqm12wvser aqvxg9wpo5 ar2e7w7lac arc2abxkll ard50shgul ardrapke9r arkwjkg1vr artu4z8i47 ary3c1bd2w as8ewmdudi
      asbhjrtmik asf3y0ymgs ash9qctb92 asyymg20k8 atm3e3lo15 ato3ue3k92 atpv6c386e atuitkystd au8e83z0fx augrlfrqbj
      auir7k3lwe aulb3bfjxb auq8aeikoi auqfyg0oow av2o0242s7 av8qirqzag av9djxpo8d avbce7zn9p avioqbt1wu avlm9hty7z
      avnmlc4kxi avvxzhlnt3 awjov2z354 awkc0435bn axdwsdi9sa axr2xnxd5q axwcix18ur axwdokch13 aylfmzqk99 aypxte2z1t
      ayr8e0p88t ayzsdlpoly az58ri341j az5k5rffjf azagzmggm6 azdqz631er azsjgg39r9 b01jhde60b b06z4rjk0h b0lax74cva
      b0nnxbtgki b0tqe02snx b12t3m9dem b1cbe2hk0o b1hy4wntkn b1wicqph2e b1xfn1hqnm b2iik6nrmy b2o4mhobjm b2ojexm5im
      b2rjv1pez5 b3bugazzin b3qk2w99ex b3r0trxkdy b42oaeab0r b49sc29ltj b4bzk90ehx b4prlrdafd b4xyz43nih b52032b4fa
      b5bkoauiap b5gjzwtstv b5ibcxygg6 b5jfho724r b5snro6c4g b5y1b7tcfc b6k3v30tau b6lar6g0wy b6pq7euiln b6xtseluly
      b7035ybmz2 b70g8d16y1 b7axud378k b7cwwjw0tt b7erq32a2n b7g4ogrcex b8b73ihxqj b8wkv7dcca b9k280og3n b9kukpy9qp
      b9sh4z5og6 ba22afts72 bacetys07d bacgojc4de bag3l3mqje baizwlajuv bao834ej73 baw7vchy9l bb17w5z9he bb1soehu1x
      bb43owje6l bb5vj6f9xj bbd8g1ilu3 bcg3p66yxu bcsohdm1tz bcxw0gwejj bd9pqvwh3z bdddy1hsik bddw6rff7h bdexz80j57
      be4656wddv be8m8t37gd beb1swbkgq belga30int benok4mh9r bessxv5l00 beuc9up5ra bew790jxe5 bewi8d3jgk bf4mkjyo3b
      bfatb6c17p bfepkv4pus bfk6mr8z32 bfrsgz1i05 bfyl6uvjhn bg5zrurxak bg6xyuyswf bg88zx8zs2 bgjihf61bx bgri56tywe
      bhiywbr56m bib5q0lx7u bij47fqzfe biqawhmil7 birqxlc8gv biuab6hlxn biz2oqs1tl bjbqcfafmu bjl4vf6q91 bjlgrqqjbx
      bjm76pov2o bjxd7psohb bk4yd100vp bkbm01h6tj bkh8zgvrfv bklbdregyx bl1f1g9nf8 bl4p44hvgp bl5n3vo9ap blw3ud31rw
      bmk7qre9j6 bms7s5f22w bmsu10hgp7 bmvbkjsbeq bmvz0jb201 bmzvplzmn8 bnu48ospq7 bnx0tlk0g0 bp0vffkx2l bp7x5t5lf0
      bps497g5mq bqkh28rquk bqss7bab04 bqvb3spcs3 br3w1tsvsz br85w9nccw brau2esr9n brs6trt6ck brsr8pzodx bsp57upllr
      btjhq1e5fr btjy1fc48z buay10lrcz buogxnn895 butm2wnutk bvebt38xbk bvowvaiis8 bw19kx8hm0 bw8b3jrkqf bwc2b5t7dp
      bwe56bdecj bwqltfidgh bwufhkbatk bwwc3b6eas bxokek1nrq bxvhkse2o3 by20zkel6d by36ls1v47 bykfrelmhz bylgr91d4p
      byo3mua8vi byrzd8kzvd bzbz1dcjru bzicxs9j4x bzmxfkc04l c0dpi2nol6 c0fsbqjfm4 c0hcwxekq8 c0rjvwea9v c125mavic8
      c28121ax4u c2a7lx05d1 c2gxvhnhv0 c2wuwwvghm c3cvlqjwn9 c3j5oi2yb2 c3m276s5kb c3pp0glqys c3tf17ws1j c4etr7857c
      c4i51tim28 c50ednpq3m c5kbx50sry c5rg2r588m c6bxkqbu4s c6gh31apc4 c6ib41gsu4 c7ol6c1r6w c7qtlullvi c7ueha56b5
      c8c59ux8i2 c8d2rm4f3o c8d7ds4ls9 c8ddxsebq6 c8vhv2g0rv c8xlg9qntf c8y26kuxuy c917r9wvx3 c9196ks3vx c9g1ksh0tz
      c9gsi02tdo c9ka2lkslc c9unv3ua0t ca86q5l193 cafen8muhx cakmj2134m caw74mf1ur caxk0gjiwl cb3yjn0n8g cb4qrdkf3d
      cb57yg7os8 cb7fu6irw9 cbulrfescn cc60whh2jo ccecvugy84 ccp3v36kgv ccxeyv52wj cd681ccmwc cd9jikmziq cdcq41f0g8
      cdij3x0iyh cdz2xyed17 ce4ehnyc99 cekrpg6bzh cf5scf9irb cf6f3cybog cf9pzs81jl cfhfq6kjbe cg329m0dm7 cgda0b6n6g
      cgejc5feyz ch4fs39uq1 chde3ku7e4 chspky7f8n ci3ihzfm4f ci8dxq6xyb ci8ob10inn cim78y0ir7 cirgy9ryjr cj6t34oxs1
      cj8x2n49e9 cjbyx9ym5m cjf26gbvj5 cjtjzc457r cjy24ifebz ck4oye3n06 cke6tdkn83 ckkq82ezxf cknusjrhtv cl8ftpq91v
      clf7x4sycs clt8mvhs8l cm0qbn79t6 cm5ccq4nos cm8dl9j8o0 cmta41ju30 cmtv9bh967 cn2stn4jtn cn4wgnq4ru cn9iqcytk8
      cndcd1vxkv cnkslnjkez cnoxbdvx9k co0h4vwhkw co5tvvfkmw coijhvrlgz coqby2823m coxwjercgz cozoegtojm cpgd4mmtq3
      cpm0ptt9y4 cpmz40vw8g cpnaezricy cpous9ylgr cpx3s754w3 cq3u9yjcqi cqhv5cnb1n cqmofhxkp8 crb5dqp0u7 crbv0um92j
      ct4sabpzsy ctnx8b2qru cu6iadj6nk cu6zyw718k cw5xad93vm cwf1j9qwe3 cwke3w4oeo cwmew41czl cx1gjdiovr cx97htcczu
      cxqfr406m3 cxs0i2y1zf cyhh6adalo cypu8fg3tl cz0ks0hsmg cz9syqthlh czfp5o3wa6 czh7o3a0fd czlsfgzqma czpr6cf5jr
      czvbep0788 d04q5ui7fi d07eoy9li4 d0mctg51ae d0okrgkcz5 d0wqet70j7 d1261t8nzh d15swg9qi6 d161z5uton d194oxfwxd
      d1ry90mq5u d28ii8dg6p d31iesaypu d332y2uttk d3cjcdoqut d3d1uqbcqi d3t849bmbj d4134h2v2w d426cifbz3 d4970w2pe5
      d4bn5liuya d4eoflo85y d4x24mdtgi d52gp3ea7z d5xk1v9t54 d67buknmky d68w2855ab d69piqw95o d6g65qrn9s d6rhkkkpdb
      d6ulk4rfrm d753vrc2r8 d7a3cuvfv4 d7ddcpno1u d7huurp5zg d7m193zjem d83pq5dst2 d89cu52a4v d8m4gs4w8g d8wojsk808
      d8zeztt6aw d95czwtj6k d9bn7xvwco d9hw4yz6f8 d9pi7spsh0 da0wmdf2f4 daiblquzl2 daskanj786 daxby4by06 day9ac907a
      db29h76fpg db4qh89rpk dblcfe8ciy dbone3cqmd dbrnpczibd dbynd9ls2q dbz9u53kj3 dcbyq1c0rf dcxp7pxcn6 ddccoy94k0
      ddltl918h1 ddqlifsztc ddwf2c5p21 de5f7pf5ua dehf89df4x dem9jd85mv df77v7xb1b df8k8xcqzg dfmq9j9gtz dgpqeo16x6
      dgwkb3qrra dh31c4c0qx dhc99n9izg dhs9p8abto di0x1motmh dif7fqy3q0 difekgjq5e dilx7fjjz0 diqhrw0vqm ditn8mjdz9
      dj9sk559wc djcj15fqpk djgyfrp7pe djptbdebds djqedce29t djta5of9d4 djvx4cs8vh djz131nl67 dkolu3qe0j dl0ed4jwsm
      dl56oku06e dlgggpq7mx dllwl29avv dltyg1x1d4 dm9j1vm7ar dmbj0pf78b dmxyyz66v6 dn2g2be7qn dnfp97bg6s dnz30d5hnj
      do1azr3k6e dobs500oa8 dok0ydjzmg doo9iqgsy6 doqr8l9y9g dpap5w2ku8 dpr34ydvls dpvxb1ce8x dpybr1ahp2 dpypn9fct1
      dq5oyf8b7l dq6mvyccxj dq7z8t4nuf dqbxyz95mv dql87ewxop dqr8502tf5 dqvfgcnuha dr3wvguwsy drc4cn7ysw drcc03suja
      dsa41ugqiv dscd1g8dtm dt0xhmxjh5 dt5uqocsc7 dtk3m9wq0e dtpykanqcz dtqzgcflqy dufvuj4ry8 duic7gdey5 duut9c135t
      dv3gmxcjju dveh0vx1u4 dw277n7u0r dwfmlue1x4 dwp0fq6h77 dwyyqy5p01 dx7xm6nmmm dx9qe1jtfb dx9u480yhx dxbtkutbg0
      dxjbhp4old dxmh9y10dt dxpn1ctpwj dxsb8819z7 dxwvsfh2ax dxxb22yvy9 dysuo5hsqs dz5sskpp4s dziar4un40 dzjesa0kg5
      dzk0blj8bv dzl76nsz8q dzlh6y55zf dzmu0bfgzj dzwi753lzz e08uhyn2u1 e0biy95omo e0ks6gos6y e0lu039bjq e0o3vvrhg7
      e0rs4oiaez e0te0y0zy0 e115pl3y1o e130nd6tno e1bgjnztfd e1he957g02 e1mx6nksx2 e1zwdz4yxd e2kgiwcuav e2zoi3tbom
      e33mtqrjs0 e3ih0u7q5m e3vvc39g1u e46u7i19q8 e4n1ksc5zu e4vkt8jvkq e524nfszzt e5le9qh2ui e6cgqzah11 e6fry07ukc
      e6lk25hbvl e75ucp0gf3 e77lq5wz2i e7qibejs9a e7vys8sjpb e8ir3woigq e8kp0wjm8y e8qimgild0 e8v33bdo29 e8vhdop1mm
      e9mk5xxnq8 e9qsxzhqwj e9zd5pk1eh ea0vb6nt8h ea6xew9cnh eatr349ue1 eavicej23o ebayeothlq ebl7nhyjib ebwua95ir9
      ebzimdoxs7 ec5eav3yxf ec77w7ov8x eca0alyocy echsaknmi7 ecnqddojy1 ecpus9yda4 ecswq3p8m1 edm603wlvr edtqvtqv0d
      edvx76osvb ee04qcc2fi ee1kk811r1 eejw7j7gfj ef4xfgisbn efa41yavg8 eflsxzfqa5 efop6wi8zm efrmq1bux2 efz1rppotq
      eg84grglgc eggvi2qwyr egjmoymw9g egvwreeio1 eh512j75r8 ehht38e8pk ehox4le45s eibiga5pt1 eica4ksijf eif80v9grg
      eimejffsio eiokx8qiqx eit823v84s eitkp01mwa ejg1jjkipk ek6umlxztj ek6wvmiaic ekexnp9u4v ekgzk09wyo ekmq3kp93e
      ekvccaroq7 el1b5ahbpv eldaks5o2e elmw0urunf elte7exrn8 eltp45c1kv em5bpcryw7 emj04hi4ba emqliikq8y enlh79qjps
      ennn08v3rx enw2pon1ju eo5gu487fu eo9h4uxher eofurshes9 ep6mbzxrbp epf84aduep epvn23yedg eqib1rgei5 eqjyse9ck3
      eqkf4fofk1 eql6h16wtm eqtqsmxk0x equ1qalpbd eqy00lxoro er6yn522hi er73o5mi4k errzex429h esi8luai3i esz4fc9e9l
      et6m7dpjve etga0af5mq etleympalx ety0sz6jxt euk90hqcor euqeonvafx euua7s2in2 evbefyh3ve eve91tdjf2 evf67n3zan
      evlx14vrq5 evm1ecw4zd evs3lhte2h ew0zjibblm ewd09c70di ewiokhz3w4 ex9g5qp83s exdnknplwl exeeaoma3z exluk6rhk6
      exn0fdhk54 ext111d7s7 exue50iuye eyjkbmcq3m eysyjlsm3k eytxgp6yvh eyvtp1b5x4 eyw5fdiov6 ez9hznzd3o ezeti6k8kj
      ezeuonso2a ezwj2fk7do f021tr396j f05495fdcj f07hvo3ofi f09y78cpzf f0kt8rcfu8 f0ocgs1dcg f0r4n80hzy f1wv8qttw7
      f292rlhx1p f2f85j5r64 f2nfrpgj4u f2yk5sgo4p f2yyjf73nd f3iawmu5a7 f3rflvtsan f3ue4dp82d f46khzvt8h f4ai8ir531
      f4fxadxsm3 f4mb2iesd2 f4yx9glpci f59nvfdhia f5hk0a8and f5tr7k97t2 f6po7cxaqs f7867lv0uv f7ahc4uxsa f7ewzisxra
      f7kh0ttrlm f7rcf4xsos f7rx6816fq f7vbsd3zym f7w2n6u4nu f8fcsma6le f8kg4bvv4p f8ko3ue1oc f8lnfce5lf f8uht2ao2g
      f8wwdskgjb f98b7ag4xh f9b8u5u5p5 f9cqg41fuc f9jb8lhafb f9syuxvijz fa4k0d1qy3 fadnhttm2z fak350kxw0 fal40o2fe0
      fb1di5rcqk fb299gqoh1 fbbta4gxk5 fbw25gqyh4 fbytmpdzut fcc4yldamo fchug3i27p fcppvwp4rg fcz36eb2c7 fczjlsjvnl
      fdo1titfcz fdpjuvktoj fee7cbmkx2 feqn9u9v6d fesjymw4uf fettsto4m1 ff3hw993eu ff3mdhxpks ff4vou7z79 ff5xg4oxb8
      ffa8ll4fkk ffixmx1n6d ffj25xz3c6 ffn1na85we fg1ghh41sy fg5exl0t1w fg7vuoowsf fgasg090yy fgfc1wrem2 fh4qxsp57m
      fhwudednvq fhyrwj307z fi7ioj349c fionu1emr0 fj4jn5dh5v fjl188iodv fk16dhnvnl fk1ayarjwa flaozxsgtl fll2wq6cl7
      flxaax7b00 fm5y7gx7hn fmjvvp06ld fmn8hj8ieu fmvhjq7a7i fn23zqnltl fn58gu4c0i fngvt7qo6b fnkgm2waxe fnmlx007mb
      fnqwbdv3fr fo0v3ryp82 fo1skl0669 fo7eod5f25 foj7rud5v0 fp70wcpkra fpfnl2wmiu fphpzm8bet fpnr37swey fpupbhdh48
      fpxb2434oo fq02b3z7vg fq0svjw1aq fqabng0x6z fqpqfm4dhp fqtm17unni fqzi8g3k35 fqzxn02n0y fro4jsc3f5 frqdt4x1ea
      frv2fxyc74 frvs79mmed fsce3sqymz fsfsoa9jbb fspgduysxs ft5wz7idob ftaw0ac9cf ftb6gahtun ftgi5uby6g ftiwofiz3w
      ftj1nr8hfi ftkgw5dll0 ftpky3xdo6 ftuwkfrgs5 ftz2yc78k6 fu701lbxn8 fuaayit6zd fuarc59lbr fuvor7dtjw fuz5rpswit
      fv6f9y85o2 fvcnh1g7kc fvhogbl52f fvyoo4ly83 fvzsspcc0n fwp773a1dm fwsj6n87i3 fx1ocdnauo fx214bqnlr fx759bvdlx
      fxk4hg306v fxq92p8tgm fxtvqyg1qw fxyllg3b20 fy000spirx fymifr1say fymkk273dc fyp17madv7 fypjr8bso8 fyuybxym1d
      fz0tb4fuvs fz1ld8lubr fz1wyx6mgm fz5s03o99z fzaoseqfvd fzlvfjuila fzth51stxy fzu6hjc1eq fzuywnw17t fzvgvamddn
      g091wqfiaq g0dm548ub3 g0ihn8k3wn g0np7u99j4 g0spc6xaa1 g16pcdwp5r g218henz6b g2brl47tao g2vnehvzby g2z8w8o3ay
      g3bxwccorv g3c56lm5d4 g3vumda2m3 g57l9h8x0m g5eaud8agy g5i06ledhg g64vb5jjcq g699z2fhqp g6p0j1itab g6zgzl5scn
      g7i8oq2jb3 g7mh63sxhi g80di41t7m g8emsjg7qt g8ztnqglse g997djpss9 g9iv4f53h4 ga0gb0wui8 ga5bdknw6r gb0nx0r98y
      gb2arft1w0 gb5ue7pthv gbi9injewk gbkbntr6v0 gc0e93cl7r gc7eiggyln gc7l2y7cfe gcs7lhjsus gcxf5g817j gczcau8e71
      gd9q7udxzh gdyfzqfdc9 geqg47fp68 geqop4lceg gexyr1840r gf3iwc59o8 gfaiq4401d gfft2tc0wg gfjd9lyipu gfovhjdorf
      gg3u9l4vf2 ggd6dyic5l ggh5m3obgc gh0kv91fhw gho9rnzwcv ghocbjihk9 gi20v72krp gi2e8bubj6 gi2tifrfvr gi5xchxrhf
      gj0unfwvu4 gj1o8n77jx gjhtm3h9k9 gjwcrcc6iw gk5kti7hjt gk7gxsf8gj gk9gwa67gh gkc56suzuh gksxky14lt gkt2lubc0u
      gl8fwa5vkc gldntq92t4 gle3j6t3ci glgluo8cwg glnc6sjeta glnk3gr5j3 gm0saquvqx gm1criy4st gm1vnhi54d gm87lqsgz7
      gmf0hr7fyf gn66f1bzpk gn80596upw gnic3i4gvw gnjyo1ryie gnst7fj7ae go1nl6dy16 go8zxw2vre goa24p6hct gocio3wurj
      gp7dn4rjzg gphhkf8sar gppdnrxcv9 gpxx83nve5 gqc6063uyz grrdfrtfri gs46sqgcij gs6yp88w7m gsy1up64s4 gt8b93b041
      gt91nr1ju2 gtuck9fio1 gtwynwn292 gu6obggb18 gv80be64es gv9rx9m9kh gvinvmlme8 gvlcei7qid gvvx18995x gw2561ns51
      gxfb62qxzb gxn4g80xi4 gxss5r9n3s gxt889fzm6 gxuy882yfy gyj45490p0 gyteql8ypl gyvu4x6e3e gz102fekyy gz1ghmpvfx
      gz8balkn0q gzgq7h428j h0fib29iss h0h4fm0r09 h0k7k6ymym h0lqo7vzbu h0xjhint7u h0zpdieom9 h1rq50qhrj h25cck74tu
      h2czyj0e65 h2pgafgtq8 h2s5913yrp h2u7wm4ks1 h349sdf80m h3il9p5wxu h3kr8kqpzc h3lta352i5 h3nlxhd19m h3qzcxw2z1
      h4fgo2bb8s h4xyzdapvs h5jzcpvvhf h5oo7smzpr h5r9lyrw5j h6cqclxnop h6kb2e3i97 h6vbpt7bry h70f63ajs6 h8flb6ig1m
      h8o7aotdlk h8po82e553 h8rwax9ihs h8x5bn42o1 h8yl64a0pq h936cnuyay h9hffam6dw h9hyzosg23 h9s4vuqggd h9s9q65dtr
      ha2gs1qhzl ha5k9w2vpf ha6umepvvs hadek5rf85 haezjbgdcw hbd2hc9izb hbd6nlbh3k hbec60sced hbguj6lyq9 hcarrx96mv
      hccfx7q3au hczgic04vd hdtp8o2mxu hduaikvezu hex0h2zh6w hfelnxhyvb hfnpwoj75k hfs89qs6zr hfsn05pi2u hg20yg33cm
      hge4x7v85k hgfpas98he hgiw7c37oh hgmo9a2n2a hgyjp1zest hh4xv4s1ke hhx81uqewo hicku0ucir hiua4k4eiz hj1xvmdzq7
      hj3frbxs9p hj47ywlmh7 hjatcel1vi hjl9jtwb4u hjn69sia54 hjq1qn52wa hk6anki9f5 hk6px2oes6 hkdpba29ln hkg3r88vci
      hkpjcl0pwr hldl6zs2z5 hlttu119tn hlv4efrox8 hm30yxrh88 hm6jv94rbl hmia5d97yt hmrikds3bz hn33p225sf hnnu6jx57y
      hntyrzp7d5 hnx9kyo5nt hoa01i322n hobyruxe7t hol3sn74tz homq6iijtb hplgg2feex hpxvhs97en hq96zn2aqs hqexwx121n
      hrnse237iy hrxz2xxnkq hs10yedcxp hs3rulpflz hs6bo1kxk1 hs9a4v4d8p hsiwevxej4 ht57lgv5eq ht5a4yo5tp htafyjkc2r
      htfh9z3d3e hthqvw02z6 htrpofobsm htu408by3n htzpz7ckrq hu0w0p02kx hu75hnq4fm hu78v9de7p hudk8864ef huypckd3i9
      huzcfntljp hw4l3af4gl hw8xndvypq hwbr1qsjk9 hws695q53p hx5jp0mvx2 hxaa5qnp3h hxdcd6gb1k hxnih4vv9u hy3wl19ghd
      hyao9bwpo8 hyw91dns4r hz5f0a6k3a hzhrutpzza hzw8xvcwi1 i0dqs6qoci i0gji0p628 i0tqwvhcjl i169zlpa5a i16wrvifyb
      i1jsy4kvg5 i1k1b8q16y i230fr0kh9 i26l00pl80 i2bbkgb8n5 i2es343lyn i2kaf1eog8 i2kh7hva7k i2otgd1kyo i362w9hu24
      i3a1hhvh4v i3cac2bdik i3w3bx55rk i3ygzj96xv i45m8q00ck i4pxf23cll i4u0cueisd i58a3y8be5 i58cm10477 i5dz9enfsh
      i5s8xmqys3 i6eslubc1e i6kv7lh5kf i6o63ku3i8 i723uo100e i7kf5376nh i7ooe0wd18 i8ejbsjo81 i8u4bzm4op i962ddxld9
      i9jinztte6 i9t8u8q5ds i9u4katt1a ib15aq3w7h ibdu8p0kem ibgrc361rr ic3vut0vxm ic6alnhg75 iccx543120 icf4lm3mb6
      icf6v4ggm7 ici8uxg3ue icjdovl8ic icm3uwvwp0 icrfvwgvhg icumki6ctm icwh6tde62 id1lpisfh5 id7zcia08d idbcqrvg6k
      idczqctzx7 idfe7b3b05 iea6dpot0z ielq1wtbp5 iemvkqv0lk iep0u1ux55 ieuuv65amg igioibupwa igtkzb26gn ihcic88g7g
      ihnyo76g2o ihv7c2kj1e ihwvo7djkn ii8tier7zq iicnmd27l8 iih2bukunp iildnl75tq iiob8cvt6r ijbulijtf1 ijknwc1qqp
      ijtfsm4odf ijysit4woz ik6bknf3hh ikbdbxujtp ikzsoh2jky il1peard0w ilcg77dmib ilq3blufz8 im76y5isf0 im9phv597r
      imqvz801vb imt6eua6h9 in6qb0ymaw indogazhkm io2pgy1480 io35y789cr io6wsnrr6n ioaf7e8hld iocliqv85r iohe9aioo1
      ios6f7xc32 ipfmftum38 iplz9x3fyk ipsh3whvsm iq0g95e2e9 iq13n6dhrd iq2h2hqu57 iq77ofbvxt iq7prsh3sm iqg79d72k4
      iql99li6lf iqv97x0qjs irb5kgnsin irk9i8z5da is8rb8c5on isb87x14vl isbf4923vr isiphfu2pg ism74t51i8 isx140argh
      itq083xd86 itusicyaot itwfgcdzv4 iumppqqndi iv6poxt1rv iw9cxbfkhj iwdey5kyb1 iwjzke7sov iwqd5jhpy1 iwtf1jzcqw
      iww0aliwwv ixfurcmpp6 iye6eptrh1 iythaky91b iywek12y9l iz7wme9eqd izjurt1pne iztwmf0ihq j0gduah0p4 j0htpvrpl3
      j0kzllzw72 j0pquc2hhd j0ukr8q769 j1ijrgri2p j1ptztcwk6 j232ezg0lu j28ta4vq7p j2h9jqcbfi j2kmc06sb4 j2l4ov8z16
      j2m16k9sbf j3o5rz6boc j3s75e3vw4 j41yojlwot j4mtmsiy28 j4vscw692w j5ad5kcs0q j5nac4cae9 j5x4s97i7g j6utz04rj9
      j7sjzlr8pp j7uf3kmiwz j89cq07wt7 j8cxfbj32w j8nnuzjz99 j8pgomq6vc j8pmp6lrsc j97tu52btt j97uuthqa6 j9lhmqhwnk
      ja5nd7eg5u ja69uh5o0v jad0gw8plt jahtfs4ljz javnral9l4 jaz2cw5ewv jbcrfy0483 jbhdo4kfp0 jbjldgc35k jblntmb9z5
      jbxvzv3ifg jcg34wxy8l jczb0libuj jd8il0q97w jdaapougz2 jdfol0upp7 je5e6rkcxs je85qejnii jeojqkzoqd jet0rn1fdp
      jeyrb9sley jf1ict9sdr jf8om14sdq jfa1y5ubsd jg2at3iovc jgdb8xvi2r jggt7k1j5p jgm1ss0196 jh4j7kmexr jh5pcceeed
      jhowm89nu4 jhz0wmfijn jioxck3j74 jiphdadrim jiv17fp9go jj9qyd96fe jjhg0aqqqg jk7tp7mmyf jkat0sxg1b jkaxkivscj
      jlajltit8h jlcora1vp8 jlephqygqb jlungo2xj1 jm7qpcir1c jma1fp0695 jmgrky10lh jmj7e647zx jn3qvz83ap jndz5z9vud
      jo555jtp6s jo9ulmmhas joaw5qyiy3 jotr5ccii3 jow3m5gqa5 jozwftcir7 jp202vwxvn jphlzsygx4 jpta1guth2 jq1uw2u163
      jq4gmkx29z jqfy8veszq jqjn570jnf jr3xlsg6c9 jr5fcnrtlo jr7inmabme jr7u5v2qka jrf2irf3vo jrf9l123if jrmr2q0y0g
      jro5ugn7wt jrucheu1v4 js3t6usn2f jskdub24tf jsl1ebcgju jss4vrst11 jt6iqzjj29 jtjmmrnd0j jtod4s5psg jtz6qjljl3
      ju0238hh5d ju13xqcnx2 ju6qrt78zn judcae1691 jui4a8zy3r juo3u4izwq jv987hvigx jvent9bvg3 jvs92s0dcd jvsrga8t4g
      jvue2u414u jw116toxio jwddmlq8p3 jwlc1arhkk jww9lhewsv jx0qewt0x8 jxd8847q5s jxn3yvbqik jxq8cps62f jy74kq2anz
      jy8ihk2qgx jys9oz2yk2 jyxmlyxr3k jyxx7afnwb jz2rsj9kll jzcm8rphg1 jze9evvyo2 jzpa1ftn8f jzq0oossxf k0e5024joy
      k0n2hva9y2 k0snqpxax4 k0wd775b5y k0ym99v35a k178xmwnxs k1zdn4ub2p k20r55c9h8 k28f0bh6yw k2n9fgtanm k2xknepcu9
      k36rx3px5g k37odmcchj k3dx206x22 k3ulttfh05 k3vvaoxppd k4b5t3gxld k4ehyovfe9 k4x0stxvk2 k50we7uvci k57hmx4cpa
      k5jo8xh45y k5nxh0tcf6 k6axf19uqq k6epb9e2kp k6rewgonep k6srcnig3j k6x922khun k73plij5o7 k741xd8yo5 k7bvxf008n
      k7fs6annqe k7fycfxlgw k7r2n5h2sb k7wib2i0cp k83meaz39d k86969nf0o k8g6vawurp k8hg7yobee k8s82ljbmb k8x8c0ndlk
      ka4cwmlt5f kaa76ylza1 kaa830rge9 kabuoi6mpn kapogt7t6u kasmhzc464 kavqilmp1m kaxsgto2k9 kb7hfolzyr kbibt0n19k
      kbzbr1fs27 kcgrc4ymov kcixi6wr3c kcvzyejp8n kcze5yrwji kd6gtoj96o kdczha2d4g kdetgafyii kdr7b5gnnl kdty77e113
      ke4e7julvj keirejson5 keo5np6e6x keugpp9545 kf51hy0mt1 kf7r979y89 kfmge4wkvo kft8icp2v1 kfuwet280m kfwj787uxc
      kg860tsx80 kg8z986pg3 kgpievxl7s kgr266x046 kgtod42sa7 kgzd269658 kh17w2fcbb kh6lzmygu9 khll3muntt khmyjvjbrk
      khssn63ava khvgdremf4 ki6th4uuht kidzarqsy5 kikfrrm3nh kixem6wtio kj4ixj32zu kj67b16jgt kjfo5mj9mk kjoxun7df0
      kjruugwl3f kk2nsbdael kkean1zwpb kklmgkkemu kl1x7kkmhh kl29mnu9rr kl3pz2e9ec kl7ll3grww km56eidm03 kmn3lagfji
      kn0ethfnsh kn2eknolr2 kn4mdh6dds kn85at3gja kndr7nm9c7 kne4gxj48q knihtbkv79 knws2iha17 ko6zyu2nq5 ko9p0uxs9w
      kobpvsk768 koncesbg9o korb94roqv koupcik92d kp0wowkaqu kp41kqra8m kpdluf90bh kq84bhfr5o kqitulidwf kqod81sz6h
      kr95uyq25h krcggqbbf4 kscng94kzz ksg8g03vou ksyizrmuwr ksyukx5vnq kt3a55yuww ktbg05m9z8 ktmh5u68ci ktnvwcsjop
      ktowffvvws ktzypeg7tx ku7u2lwuak kuf7msjee8 kutxno7wuv kuwtoi17nb kvc2nbn4rb kvgiu5svur kvjut4gf6d kvlhhg144t
      kvmmd7gxaj kvn1kr8jeg kvu4bgstrb kvvyzf9t8c kvxftgfy88 kvxxzknt32 kwp5jiy7st kx3somsps8 kxfp606dpb kxn2c72ufe
      ky1utbfeet kykfzi261m kykj4551w7 kylw3r0yjs kyzvdsimbj kz32ybgmka kz4om2ger3 kzfpcu3efz kzjwcusfuf kzlcx8y6r0
      l07l7p9x7x l0fizlakpc l0xvbyjwwv l135jrhyii l185pjxttk l18ztgkq9u l1l49aazpv l1q8l0f84n l1tgx2keta l1vh68ax1x
      l27tk004n7 l28216qpwn l2jz1qzoij l2mlew794c l2v4hqa73h l30dwg7g9i l37j5htrqw l3hzosg3o9 l3pzsdfftr l3sqkquc2p
      l3z0p6zqug l40p0n3959 l47uzlvs81 l4exht7416 l4f1n9yu4f l4flwwnspx l4gku2l1w4 l4h9vsbkue l4ix8n3fc4 l5711jc6rb
      l5d1mmi828 l5g58urf93 l5iq5c9gyh l5r0i8ytyr l5r4s9n9pi l5u6v6drtf l60f5pt1q5 l6480i30vo l6c7ymccrb l6ci5c4ogy
      l72ddeg2fc l7jj4z2tro l7v9jiafqu l7ydfhgebh l8ex73577e l8fjn80qa4 l8hp0d3h5b l8lnh9z0p3 l8pa237e4z l8qk7pxipq
      l8zbn8xqta l96o075kl8 l9dhw3usmh lae5kmod0v lajx6mhp3m lb0ghmt5zg lb3ujrr617 lbnnh1mm90 lc669575vn lc9xre7mc0
      lcamcvklit lcgeflcpoa lcmpbac2ek lcwho2hgul ld0bza4qsc ldt7vhlngh ldvl8e3gbj le85y1zdgu left5eex7d lfe4ymd8s4
      lfnkd2f4ss lfqaz3yb7m lgczm9izuh lgk485wsp7 lgr0dtavt4 lgtumpb0fv lgwpe12pmy lh2hnzs30x lhl1bu63mi lhpwre7oq4
      lhzs9zq0xy ljwcnwdl9r lke1pmt4vs lkhm88b8rj lkpmu2ph6g ll90prcvi6 llii5xhecj lmngexlya9 lmz7sws5gj ln63lrkcgl
      ln9fsnbthd lnaqu5a9oa lncvyszr41 lnhkb4vmwm lnhq32hwia lnsxuc2o7r lo12o1wv2m lo8aeut9ms loc6994xkw loj666kyht
      los1g9b1a0 lp44kfp1pi lp4vc44bo5 lp6p241j37 lp82uj4ezx lpadeli9zk lpifacnxfr lplf4x4f4d lq5w5cuuqr lq8dhnmldy
      lq8fqagxd6 lqe12yj1ae lqeeutu3k3 lqfx4egkhu lqpg4gy9bu lqxyd7omxm lr4ahxglib lrc1ho8kg4 lrf3fwwm05 lrgfi5cxxu
      lrulfk573h ls01q2c899 ls1uzeuj48 ls5qi4pqmp lsr6bu0br5 lst9zcr2r4 lsu56u6ybk lt29qi2gxq lt4u5fw4e1 lturh2i9mt
      lujm94wsri luso1npadj lusyh11cda lv5n3d79kb lv6ap1ylmv lv7nj5fqyf lvb833eq8z lvz87nc01m lw5fz8etut lw73ncada0
      lwas5vc3q1 lwth6rzgus lwv89g9e97 lx1eyaxz7w lx71uvggl1 lx8k3a3m1t lx9vnvufy3 lxtxtzth3v ly27unw5u8 lycjbx7lbe
      lyktjpwxky lypi60cqoy lyrd0i4m90 lz0ds9l6cj lz7omm54pe lzhfni20c4 lzk623i8fr lznbzr8lt3 lzr8rftnfs m00j8635l7
      m04a7u6end m0miidp0gd m0p4pgo1pk m0s7ydwvc9 m1cdb252hd m246c9pu73 m3xhm60op2 m4172z1gwq m459j73ejr m4chy2bu9x
      m4g1bfwdle m4m71af9tn m4o8073qpe m4vj6ab0bo m56rdlx60w m5i71usy1o m5iq5ptp2u m61pzhb3j2 m637ve1gi2 m67jn0hrbp
      m68iqnvtbf m6ae7q6pti m6ld3db6ae m6peu3nhkn m70o3gc0lw m72w308z25 m75p4278h7 m7ez9pak16 m7k2evuxmy m8c52mnhcj
      m8f3fg7wx7 m8hxyo7uyo m8jyya39a7 m8ojayffy4 m8zd8dc3u9 m92xrtw8dv m9ah6ba209 m9iqkexo08 ma672i3vpu mak42ztmwi
      mb2g13mdt2 mb7ze49e47 mbbu3ros5h mbe6ax5off mbh6hcsi3c mbo0g4ps51 mbvfpohayg mc0x5unk1z mc3re44r0y mcatv5qavc
      mcbtcgpagi mcewkgoxj1 mcg91d5u14 mcp2px1b4l mcur7jv6yc md9367ioet mdc0h43p0l mdri4gc4fl mdvsiino4x mdx4ca8vcm
      me2ejnb7o3 meegjuhc7l menpupeedw meqofe2fga met73okurd mewiny058n mf4i55gsy6 mfjd2addvn mfk33liwft mfwdxw03oe
      mfz67bcmpi mg8beo7kw2 mgaoj51s10 mgflkdbk4z mgjwzbxpdu mgncpey7a5 mgxrl2qulv mgyn1g9dky mgz5evohu4 mhmst6py81
      mhpv97wjqi mhwbqz7dei mi0cehnoa0 mi6chq8z0o mi6jbbd60o mie16jvi5x mjciec27wx mjwktgc29o mjzh6tgc3i mk2apjwyal
      mkgyp2sz1p mkhjksbuav mklcs532ch ml0ybxfqd1 ml59arjzv0 mllonet4fo mm3uvj6nmb mm7onnjpq3 mmmtz99pnb mmyupo2dej
      mn0v1w8tgu mnhbr207pb mnslf8h0wh mntbynx5el mol1ase01u moweyy1o4y mp5wo7btqi mp82g9uuvm mppfl898fc mpyy0dm0hg
      mq9ydf9h1c mqe7xohx3q mqqwfsicqg mqrdym2lwp mrl6euiggb mrvjj7ku85 mrw6hlb9um ms3lq54h3o msfv7n5m3j mt3nx3aypf
      mtjjf4qh9a mtuxtosw8o mtxal5046q mtz0nn4pja mu5png3c4z muhqhc7ysm mupmsh929t muu432jmht muuc18ex7y muuwfhcn9b
      mvj34d5kx5 mvqgiyuccj mvzz730y74 mw0pm5wv0e mw5jze7vzp mwdjpryuh3 mwnczdhchk mx6tq6mx45 mxa2206xvu mxcbttlplv
      mxhsv073m5 myapxgcvi5 myb9scd4tm myxzo26a1c mz1k5e8g0x mz6h3z61o3 mz7nq082wu mzbi7wn1ko mzeva0luvo mzf9b1uhgd
      n0jadpwrxv n0qdqa29lz n0yljuaapa n0z8qfaonh n11b5260ye n1cpe89rek n1gay31lwf n1k54y4yol n1lpx2j4ki n1lx96xl4z
      n1uvmmivhv n1yvz3np4i n2bh08r61a n2hw3ie28g n2o60bqi0b n38exr6bst n3cl6qxkmr n3gdeexe4q n3gmzzjtdy n3mzwyae13
      n3ti5l7lxl n3wjt4ke6z n4k5iaiq2i n4qvij9ebx n54q4wljrf n56qylf3ie n5mufalktg n66lki4u09 n69af9f65r n6bzil3zfo
      n6k4syu4xt n6uvzx9gc3 n7aivz9b8v n7luimzuwz n7q2hfspoa n7ycbt4kk3 n8dqnf3zia n8ieq0a7h0 n8iugkpkcg n8lhdcliyv
      n9bxwmefmt n9gmwnc35g n9hg9naukr n9sbr956f9 n9wcj71ecu nabaqaj0wk nagn7sub7m naomcgzq0r naq961gn2f natvkpz1m9
      nawrdbsnqy nb9753se5w nbauoiai6n nbsc6k17gg ncami9ka80 nck5tnydxf ncr7dyyaym nd0c2te9u9 nd8sdnu4re ndo6n53waf
      ne69qbzawr ne79aljvvd ne841gtnmu ne9qixmlme nejrci3vl1 nek95k0qg4 netk569d01 neypfxqabq nf222ezd2h nf4bbg4xzo
      nfg1lmzgxe nfpmzvm788 ng3efdjtx8 nh01nbm10r nh9zdfwwvn nhq2zttxv3 ni2x1wo42q nietc36imh nisvspojs3 nj0lbs12ix
      nj32ibulym nj32lj128d njn3igin5m njybpa57p1 njys8m0rky nk50j873oz nk94vvkcs5 nkf7el1lh7 nkhoi9rdey nkmrzjsa7s
      nmbg6lfdnm nmi4de0qlu nmm292yldt nn05jov0k8 nnvd9kmxtm no4to1jxvh noqhafy1gc np6bwe39rr npbqgd0n0g npe6phpt54
      npmwfrlon0 nq00yoox3n nq6l6i3oqb nqrv4sjqq8 nr0yz3i39e nr5fhlfsdr nr89pscr0d nrd9bucvab nrn3ncfvjs nrtm34sjzc
      ns31li7jc2 ns9qya87k9 nspm0ue5qn nsuaks8tx4 nt9w8c216v ntae08pzur ntpdbtywdr nu3f7zco8g nucllfftgb nuud0ns659
      nv8zk5fnvk nvnzvlyqca nvsvz786d8 nvwcngcr0x nw1ymqprrf nwg4tv5pob nwvuzg3vwd nx532lij0r nxj1ec0xpy nxk44xzerc
      ny4rhbp5pu ny9krxloho nz89vpch0u nz8jxyswf0 nza1zp103w nzkgkxbjhb nzrmp06o9v nzut75uras nzv0n8tyhj o09dciq558
      o0f13f6nej o0gm4usra2 o0htbgzefe o0ivgtnaww o0kfudxu2d o0lmf9yha3 o0oafnausx o1d3dm6aw1 o1wkvrtfzt o222r2ovf8
      o24cz3qkg1 o2j9uhdm6a o2jhgav2u6 o2ud9wl3ux o36aflzic0 o3hmr2iboc o3l6vja2fp o3taj3yywo o3v8refe39 o404pc23bz
      o460586s01 o4aw14kkmx o4c52cvysa o4fca89owc o4jje8vgmb o528312pnd o5f42vtphn o69cqadata o6cc7r8g2y o6lh7j3qj1
      o6snnrxdfx o6wb9tbtwa o7br59ou7m o81be7ae33 o87eabevn7 o887ovvo9f o88xa191sk o8b7cpbsi6 o8nnqich8i o9x8rz30r8
      oad94pzy5g oaldak56a6 obdudd6czp obeqady67g obsf9fmozq obwtasvx6f oc620kfq5n ock5lpyjqp od3igipnym od9n4mosnk
      odlkzmcgrr odm79e223h oe6runzymi oeat1inpih oeb67zfhce oegf26wtty oeq3adlor0 oerhlktzyq oetk0g6hox of0kiqm47v
      of1rr7tqji of8sux5h0u ofg9qi0l7p ofgl5k4m0v ofyrmstuzx ofz8u7ygd5 ogvuol5jx1 ogxz1tw6zs oh5g9wja0q oha444px7n
      ohgmhhq5op ohiwk797ag oi8tmw2eeh oi9a37zu2h oile0hh0dj oirghegmnj ojm93orkoc ojpy6ehhnb okl35rotu2 okzw4obza2
      olfwi90uue olhv62xv0e olq2gjvl3k olycmum7ke om1rqs7521 om5w0fgd84 om74c7z8to om7ijcz5ao omd75gxi1l omgoib1eq6
      omuy38u4hh omwrdb8sm6 on3jz55nih oneqgz8003 onna0e638b onqphh9f6y onsdoylyly onxllli0i9 oo45olljpk oobb5z0ujt
      oohnav2dch ooj7taly8j oot7lzoice op4l5ungza op7y8n13mz opj7ri87ne oq53w43gd7 oq5k3wkd0l oqhbyldwn1 oqmgpp95ll
      oqs8ylr9zr oqvp6l9zuo oqw9j14u3q or0u3z7lr0 or2xtp3hyy oryqi3zc55 os2lcj0c8l osulirmnqh osw2mhvfpt osye8rp5th
      oszzzlakf8 ot48oeygxv ot7ubg6vue ot8wtus1oc otdzg9oj2h otmzcoenp6 otwyqubmcx ou3s4reird ou80gfb051 ougrupuyul
      oukohmuujo our61gedv2 ouxalygs07 ov9yf78b7x ovcs4jo2eb ovea5jinyq ovhjjpjemd ovjrhogn90 ovlc5mr8qk ovwgie8wly
      owd6zdmzve ows0vwdyba ox4izf4484 ox4mybtayy oxl3kwz7ld oxmpcdwlqi oxubiujtco oxzvgd6xho oy3lv6g8ld oy9bozk4ne
      oy9fv9f7kz oyarlur5z6 oyd0onods5 oykz2mzzjp oyn2wgeua7 oyq7salnfq oyqab22rrn oywu5we55b oz5hhqpcqv ozj43uk3uj
      p0a9b0e91i p0h5s3t3ol p0jhakgfod p0ml27iza5 p0vlmpuluv p1ayat7nah p1gt2gc0x7 p1ley4da1w p1pql1qxne p1t52i57fq
      p251qjavvl p2i266mezo p2vgl3tzia p35c3a9deg p36tx9ffjl p3jlqvsbc2 p3p9j8o9av p3qntyd6bv p3z001udg6 p448lydug1
      p4bs9bgefo p4f9shv6um p4mpxf1pe1 p5ru6740j3 p5sk35eri0 p5uaz31ozw p6b4yiuadl p6lu1dygn8 p6njpbndwa p6r0urqt9v
      p7drihjo5n p7kd0qxr29 p7ttvqn66i p89epm2hjl p8h5gtp30l p90dmww25p p97bpsunj0 p9b4g4nl3g p9pfbu9xyz p9tsouzjt2
      p9wn6fs002 patqkb2spv pb2qm0ckzn pb83ijajz3 pbem3k08b0 pbk4q3orz6 pbza4586dc pc6hxk1um3 pd6i5y3oed pdkz2xihq3
      pdo95gvvp0 pdzg9h8dhz pe4l14jaax ped6aqec65 pedmcgjz6w peevtmahi3 peievo88mr pem9vdyg3c peq6n4dsw2 pfiiuy9zvj
      pfkedxrgb3 pfnwsg5wd3 pfp4y8rhmv pfwpi3td5a pg44khlwmj pgri6ygl8k ph8ojm824j phejt6qh8j phyqqt8d7m pi2d8ol9rb
      pigoa1cijr pil4vsl1vu piw5usrijg pj4o7vtpw8 pj9oaa8fpi pje92w34uc pjhnz1m6x3 pkb4u1354p pkm9dkxfcz pkpod60ne0
      pkqoz0nlnv pl9vg8qrsr pleyrogftu plgdm1vffx pltyst0nak pmf3ygk715 pmhr4jh3fl pmks7odkfo pmoxu6l38y pnacu6ohy0
      pnda3nm668 pnt8vsvrer pnwk7dxft6 po2a3rmuyk po3erve16o po4uhxlh19 poayblign6 povdcdscac pox9atke0y pp2ksg12d7
      ppb9hu7rx8 pq1o5iuk8d pq60n5e9po pq8zn1p325 pq97io9do4 pqoha7h53q pr7whaukeh pra1uj8nlf prjtdlild1 prp6auvlvq
      prrepzm5vh ps1jr5y6ux ps1nehvrx0 ps6api9d0j psdvz5dcvx psm3s9je5f psuh3bcne6 psz875xg44 pt47b5umlm ptfncrjuis
      ptm6gyy1ft pu7ly3biob pu7r9w9io7 puhnti9116 puy5mf511t pv1vjdn3gd pvdy3b1nts pvifzcj7k2 pwceforrz4 pwfakj7srg
      pxdqccxtq5 py0341pbov py8f5zxvew pypd2xvqvs pyqpb7sljj pyr48yvv77 pz6m6qife2 pzcwrqmisv pziu86z6aj pzxh41iz94
      q021x90qnx q0341srvoo q0dmwyc97l q0fztxeypn q0mhoov5l2 q0rp1ys3a5 q14462pk4k q1c2h1typw q1e8kixgby q1rv7l0ieg
      q1tlsekmsi q1uwqtee62 q2gc23fzju q2j1g16dnp q2ltdt6k0j q3cib0bwa7 q3d7z6ny22 q4f4uhjyxx q4pjvbs2ut q4sxcmjqpj
      q5189e1qpd q5avmujrfj q5o7hjwuua q5u45zm0m9 q5vi5qfoa8 q6hrpsqm79 q6o29h7vpu q6qjhnrvzh q6w0cj6zeb q7gznwk1qb
      q7q4rod7d7 q7qh58uatn q82211poxj q8djvt70jv q8mjxdf3jl q8o83qsh9n q8pwu47fjg q8w0m7xjok q9iz87kmp6 q9np8up9z2
      qaifoevk7v qayup965v1 qb026tozrc qb0rgjgj7f qb4ktfkujs qbbphehsip qbn8ckx5bz qbvjluhvr6 qc2t7p2bpd qc96aoxl48
      qci5g2be5q qcjacnx8d4 qd14de4ue7 qdbkd9wdd7 qdgfm13pyg qdkj2c66uf qdnsy1n3mb qdqeagew74 qeor1kdrt0 qf3eviqr43
      qf3irk4s5c qf7rucq7vr qfisfl087s qflf47mppl qfmdl6cc4b qfyoorxvav qg26muutmu qga6x4fdav qga7mt371f qgc8fshjve
      qgv8js77t0 qh32kg9kko qh73x0oyqx qhdrxzpv88 qi19cy12sz qimznavp6e qioc3xucdz qisngx2v8t qixr6shcke qjqh0m6g8w
      qjtwdpk3yl qju2234i8a qk2daxjvh5 qk5giiqa7i qk980ddpxe qkhclzs44y ql2f118b50 ql30ejkj3w qle5riysbv qlpytp1qaa
      qm1qk3r2zv qm5d5l8twf qm7h3ncg6v qmyr0dsedl qn2claha9x qn3uls81ks qnfm6aeyn0 qnme7dvsi6 qnpmyv9ydm qoocatv2rn
      qopw3zn1bd qowq1gatwk qoxa8tl6av qpo5iwi2x9 qpv59zayvi qq0p19hc97 qq25eouh6d qqsne6qpu6 qr3902f5pp qrb218gj8d
      qrk45bwfa6 qs4rjnaytz qs765yyeeq qs7rp47s6x qsqr70y2hg qszd0sfnlg qt7v4wji0f qtb664ocmp qtphia3zdt qu7h06x9sx
      qua1s3gx6p qubymvnsf7 qudqlrb7z8 qujamfpzsx quzip2yg7r qv9wu62t36 qvd1ik8m10 qw7y6i6ddr qw87eixlhz qw97rjftwn
      qwjzl7rhqr qwm8ye04v9 qwqmctn7r4 qwvxcqqzna qwyr7czo6d qxqio2i7xb qxznddblnc qywuem63zk qz4nnr477h qzdrwtkp4t
      qzw1yilo9i qzyvv13hax r05eb49gwk r0c6u8m161 r0f64aloe9 r0myqwegtj r0olne005m r18eeydtgz r1mzn454le r1r214lgy6
      r237wjpgl4 r2955qqvr6 r2ig4axjr5 r2lqs0d050 r2r8s9uakn r2s15v7eax r2vzp78x51 r3luemorr0 r3yp63il5o r47asoi3ve
      r48kqe0bcy r4geudd1tw r53b3wqep7 r5b3ioxei2 r5ie8mjcyn r5jmvtahj2 r5sz6rxcv8 r6jt9xpanr r6jtz7irno r7bg1opepg
      r7kwnw8w1k r7nwr0q6n3 r7uy7gh6cy r83s1o65ga r864sjthue r8b8b6it3f r8ciszjxjw r91s18ev1c r94lmvjw7f r98pxapg9v
      r9nrl64l22 rb2krzew7g rbqoxeax5y rbrvdo83n3 rcndxa14i7 rcul1zd1ws rcvciz2co9 rcx41m5fva rcyg2d9t3y rd24t2ttz6
      rd7j0oxnay rdaqoy1o3t rdcn89o4sa rdgue02t1t rdzp5prrqo re3fnijb20 reambsr5hj repgwl7el4 rerdl47dfg reudm21e22
      revcquw0vn rg5a6ra982 rg93yjezet rglt48y1xg rhan6vnjq1 rhcrd2234q rhzbfh5feo ri58t0iq7d ri8lekdef6 ria8fao9a0
      rijmqmm5bb rimz6stm1g rj07i3yf4y rj3972afhv rj8c3ubws0 rjghz7od5k rjhm54l8bh rjsh5q0k3v rkw1ejufxd rlczp961qr
      rlno8e9o8f rly3rinupj rm1bta8n85 rm4df83hw1 rm5d6u1j4y rmqycm2gvq rmrtv0ed33 rmz3xrh667 rngbdro5jk rnjf2da7zd
      rnqzyz34yx ro2b6tqvhv rof0mnoqyi roktryx3eb roqh9xurhq rot8kp0l1d rp1l5yzon8 rpfoyz6enr rphf6dar7q rpk10g1blh
      rppgjo1hn1 rq3psw9s3e rq57ywua5j rq8bjkj4l3 rr2ou5qbve rr98av74bi rrq6sdj41o rruykgkqm1 rs4pumzbs4 rsh27wtawz
      rsjn9se5x1 rsrk6fnl0h rstgkv362l rsuz22zamh rt90kwjn3y rta2xhmyyd rtakrg315o rtnowm3ay2 ru1ggbx3n1 ru6zya8k6k
      ru953kljqd rula253i17 rupkkdziyi ruzl5cjpdk rv6ivsqccf rv6znc6b00 rvat3mp36q rvhkwc29n7 rvwltmsgol rwd56cf5px
      rwhngq16sf rwlyvzdekn rwpf1xt0jj rwteb7owia rwtiy7sv32 rx8xwljgzy rxaxp760cq rxhhyrms9l rxj2twczy7 rxkzduvxh6
      rxnkjk49xs ry0he8rhjj ry14ktkcv0 ry5yfewxdu ryez7fwdql ryhwnfqhu3 ryzoap0qib ryzt7lf22a rz15zt96xz rzblf3olv5
      rzf4preu34 rzg9jmydlx rznzcp1781 rzz3q5jszw s0y987h4d1 s11d3bix08 s13v2rjz13 s1jja9s3bi s1m36e5qc9 s1t84nipc8
      s22hukeywz s25w1cne3v s2po0j7th2 s2xxk3s7jb s35267sl0i s35drkk6fc s3pkyqg9ov s552odr7u4 s55mms69r6 s5grt1x1nn
      s5xzuoxb2j s64pqiu4kd s66g652d4m s672dq1cf1 s6e5zuqwn1 s6estk9hxp s6ig7xho4d s6lqc5z0js s7n8ylutlg s7qv9fy6e3
      s7r6c4a0gb s8g53v6id7 s8ktfu7n0o s8vn1u0itd s8w1ycdowc s9o1do1u60 s9p1tk0kox s9qfzersm6 s9rjdz0xo7 sa37pbpd2u
      saf36hjks9 salzfx9egg sb5hgjr5eh sbgcx2mprw sbnuah2s7r sbunovmdmb sbv2x9xvfk sc3hv00tqf sccn5y0zdy sckqdckoy5
      scyii720qi sdewl5549a sdp4sao6ww sdzq263vyn se1nb5lsdv se6l8hx5cn sebta24ols seiidh0zz3 sejofw7vtw sepcho2u0o
      sf3jgs84ib sf6e2xgfhn sfj9780ggu sfvmevxbgk sfvrokx46j sfzgwl9rjn sgamw2n24o sge4gtl2vl sgzuy2dufy sh374ir4aj
      sh4a75jm6c shgeyshxya shrpccbjux si4gfffzeg sijfegbkht siols2c88p sipqquc43t siuysabtf4 sjcuqexfyh sjiljo45tz
      sjsh16uuwh sk0lik12f7 sk8bjllkmd ski4dlsaik skl9g3hx0b sktmksct03 skvbu88kcc sl05hy7951 sl1we7inzn sl25qdgq0j
      sle779chcb slj3s9pre8 slldfk5vak sln8kuocj0 slp0eup3yn smd2zpyiw0 smmr0vnxgc smql2prcnk smsitw27lp smtkfk70we
      smu1cjc06d snd044tl01 sngh5u8u4i snllva3iuv snuojodio3 so3dmmafly so8gui29ct so9uiq8s7d socn523des sot3xh65lv
      sp2nq7ygag sp4qtf6htl spefckb5gb spitst5c4n spvuefgxzc spzcw2ivmu sq0o4ptcf6 sq9gwql2vn sqcmf9lmut sqhxjreyvz
      sqti7nfz3s sqvgf51iq2 sr0ogoa5ko sraxrabf39 srkc71qrg9 srkjw8ysix srlujyc6fk ssor46ecwc st7wnxgbuv stjiurrrc1
      stv8jchlwm su1gx3e6m2 su43r6b2ua su7f0hc57u su7ke4rid8 sumivw373j sv25mm8393 svq31fsi3j svu54z9200 sw1qj30wcu
      sw8zh3cy56 swhlvolip5 swwa8bshn0 swzin9lz9r swzzg71adk sx0vmdzotz sxcb22lcga sxmg0imfbp sxotop9fm0 sy20xg2tb5
      sy7kup0olp syhqmmq4j3 sz2e0qnifz szj491jjwt szmo72tang szz4748gr8 t03nvymt7d t03skbin2e t0b3zerysh t0s0rc40f7
      t0upp2ds6z t11u8v392w t1369bhk2t t1k3mx8n1f t2rdlgdnmm t2vmf54qnk t3746b7yle t3hyb13mhu t3itz7tnd3 t3kxd33pa3
      t42ntf414n t48cacsc7q t4erlkzn8l t4krn6yhqe t4m2l2mhp6 t4ugeo5rl1 t5ccqptpgn t5duam42d9 t5kci21v68 t5uc0c2opx
      t5w9lj6gw4 t65fvpg6us t65v1k56nf t6rd8nqtkp t770utgwbb t78oile7o7 t795hpiimk t7bkkduhcd t7pty92taf t7vt25w82g
      t7y5whqxaz t80hoe4ct8 t8dap9vr4r t8flamjw6e t8qlzytoyn t8uwm2x8ol t8vu4zgxrz t91hl81cx4 t9d7051wap t9eei6d5xo
      t9ngkqv19r ta2j94cqfu taj5jfdm1d takhqpup8l tasqeopojm tb1k3jymu1 tba2ghzpus tc2nw912v7 tc3m169bmb tcf8rzu7ue
      td3pbh7jmj td6b1jkt8s td94ewbgea tdewo17il7 tdfmv7dl04 tdnoz1slw5 te2sy9v8lv tenxsqsnyq teoek8gy1r teogavjqgv
      tf349f16os tf5jbnaqwu tfi2rsjgls tfolcrmhvu tfpchit5ne tfq5w9lfqz tfxld2ayhj tfyuokjanf tgeaoh3r5z tgjw5pgbvg
      tgpmxm1z15 tgzcztb8hc th4s7khvrs th74os54b9 thj2nu64s4 thmyk16a46 thmz5jahs4 thz6qn7358 ti0nvaxpr8 tidjiajur0
      tiv885tpsg tiwl6y8jfa tj7w3nctc6 tj9qia17h1 tjajtegfvn tjl0wec53r tk76grmlgz tk9d3gcgt8 tk9o070a0u tkhyqbqpr3
      tklqnm70n2 tkqlvzp5gh tkrgssdhv5 tl5kk5z754 tlcfajwq8y tlel25gvdd tljusabkub tlvoblvwb9 tm39wl8j6r tm9334ovok
      tmd4lybzrd tmn3mvqgqg to5a39ogz9 tocle9alzn tonrrfwzvn toze5t7ali tp5z928c6r tp9w13sdmz tpg24h5tv8 tpo5103p8n
      tq6t1xx1bt tqb7uuzf86 tqbi7d9hko tqj0i5xml1 tqopr37qmz tqvenku0qu trbwnyeqoq trcgvbnqj2 trs7jj83w4 truwiziv3x
      ts5k9pn2kx ts5q5s50ml ts6qckmjp7 tsi5a9m8y6 tsqubk5e5w tswmk2ww3j tt3cchgxi5 ttd4oyovu1 ttfebhv21m ttsr397d6b
      tttbzxqnuc ttuxkvb9ng tu51bn71en tudoanufe2 tvai8ndkay tvfrrrtqvw tvhup8yopf twov39y3lb twplpvsu1j txpb6yuvgz
      ty1h69dvly ty81nllnkx tyeyjz0ufq tyu0apkkcu tz0nirr1kx tz2lznjkjd tzeorgvjzo tzj978nz7w tzkrg73m01 tzl1yldbio
      tzq1gomwky tzywbhq1ye u0469mumdx u04h4cqukk u0925v1br9 u2ydhjcbog u3hpdk2g5n u3ixbaywiu u3owuym590 u3yxailcx0
      u436eidtsv u4bfw35m27 u4oejrl9if u53q726ntg u599s3c3kg u5hcnjccfl u5r4f3bn6v u5uuul11tq u6ex9ftqtn u6iike66kb
      u6nove3shv u71o59f3au u74gtfj7gr u7e2skanzw u8kozabolh u93qq1ol3e u97kq1ww68 u984qtnaaq u9jrvak3mo u9s1peb90e
      u9teystcr9 uajltm1d5n uatzpfv78y uazh7g1c7n ubb1gqollf ubedflvn2g ubr0so6ov6 uc3rak9ipo uc8ifm060m ucw6m1u5zy
      ucyi37z9t7 ud09wc0h71 udfflluot3 uduyb8khct ue2g95nwjm ue80jbspdb uebsaqn8q2 uebw55jkvu uekd78560c uem809274z
      uezd8cq7kv ufe4jmir2p ufeulzcs9t ufjdid9h7x ufwfu21npi ugf1lggr5c ugq8340wqc ugy24farb8 uhf8mzb7rc uhhsbecpv2
      uhiicixbsn uipaaj7mah uirc6aizzx uiw4yt7iva uj0vc0si6r uj41eqvoci uj77ezoowo uj9ena93un ujtympmejr ukicgo4buu
      ukkb5rr7qd ul4ccpdzei ul7cdddmi6 ulembfwqt0 ulgwtm9amo uljrrokw6e ulm9728sjs ulode37we2 uluwsnbqkj ulwh4e2jx3
      ulwpjfgcoc um2nu2el7w um4ixnypkv umaylvanj0 umbm72pye5 umi12wccuf umiwoasumv umy383rfk3 un45rk6hqj una43mh847
      unafk59n9k unr6t2t5xg unrf9feq2f uo8f70nmnc uo9aw7yy35 uobzadqxrk uoh5h1qmym uoo3z5pm45 uoxp5pia7o uoyz06nqa4
      up40pbdenw up41l5a5zu uporz93ia0 upreoeuv6y upxbjlh6l4 uq6xbl0ghy uqayfqj8o7 uqbhi05mg8 uqksiyuer1 uqw54n5cwh
      uqz3gpildw urymnja33t us4iq130ye usg4xtqber uspgwu7iou usrlzcudz3 uszlbh8g4p utpvzoc5j9 utxodxenzm utyyf8g024
      uu1x1tjkf6 uu88lthc33 uuiqittaty uuvp4wf4kr uv3cuhyz51 uvud56hbci uvv9mh8dn4 uvxre7w8r7 uw2apfukbj uw9zokgt1g
      uwi8x8i302 uwmyehqhhb ux06ivqq8t ux16x5353s uxdcjyq6e3 uxkgzezduv uxprdbuq1p uxve1snvxk uxwfbuis12 uy12rsj0et
      uy7nb383qq uyaq17i04j uycv6w8txa uz2ye9i298 uzar11t8oc v0bhtdfyvw v0btlo4zzl v0kqntex7q v122eg3gwl v13ytzq3k0
      v14ely0m5s v17zjx4z8h v19xibdfp2 v1rydbuhwu v1vl5i3jlm v226vn6zth v2pg49g271 v32ivajed5 v33odi4h85 v3km9mod2u
      v41eu1vu7v v4ikx8jdeb v4kp9bhkcx v4uy90uzs8 v52107juun v5454qu9rz v5fklg07zh v5utgs9wzi v5vlk84nf7 v5w51uft9k
      v5yxicvbra v5z50k54fe v64hkdpvep v67qnebw06 v6c0sz5vxr v6n530nx6u v6y42gi921 v77jqeqd52 v7cnayadsg v7im69r57r
      v7vww894ch v7y980mtaa v815g9svz0 v85s3rxqdd v8c67xrtw2 v8osoypfae v8wlfgiu87 v93w3azm3t v95nt6n8fn v9auwu9l38
      vagspi1jtu vangdipoqk vb9upeps2f vbdqottd2k vbhkitf627 vbj92gtwc8 vbppppvkzz vbz8ddmqew vc42fwvt2m vc5gy2515s
      vcfdo29eoo vcxoaogpag vd2hta96uj vd3xvydpi2 vd8gc0m3ll vda08h5hq1 vdfgx87vvs vdgevoyg89 vdhub2xeit vdpxa7nojy
      vdszufrudr vdu3q66t4y vdveb10x6z ve2t707cks ve2umg160r ve5xo5h8ee ven8ui9ssm veqxcrfdg6 verdm5g0ka vfo8vdgm7p
      vfp53plifn vfu928o1lm vg5g0infyh vgfq5e3vb6 vgqnvb7661 vh2ri6d045 vh38r36sdn vhp088dhtc vhppqduj3i vi4uof6o3e
      vi5jwkkwdt vi8z6v3whl vi9b8oy8cl vine73uc49 vitjn4o2yz viwcxlaaqm vj0hj6slil vj2gbp2n3e vj4mxl5dlw vjarcdm8vx
      vjj4dc0vfr vl70rv3rwj vl7qnnmvlo vl9ng4fw2s vm6l7wckvw vmc276vs6k vmd6pn0ksk vmu318urqj vmx8oj458l vn0t50sgow
      vn1h4nzcgm vne0gvr3wp vnqq0j7dxy vo0j9olb51 vo1hm1g7rl vo2pipnxsw vo6f6dbj61 voaglecde2 vori31ijul vowybgx1qd
      vp0fpiyz8k vp5cna4hus vpcr4rkszr vpkdptb5ri vpn1xfl76o vpzbxu8uip vq29hayhym vqdwqyzhfj vqfqij25dn vqoa6khd69
      vqt0x8y12p vr31n8tz4e vr5tjl0cgu vr7wq2yacs vresm6s8ue vrnj38rv5p vro3dfmt9j vryihpja54 vs6a1jqt1p vs7ss87hwd
      vs83t7vmsb vsjj33r4tr vslawhhhdz vsmlsarath vt48toyh50 vuc65l6cwv vudfytzwbx vugnk66e3y vugtfignpo vulotgggvg
      vumppbufd1 vv3xvxgn9c vvcu3bw32v vw4h69qyec vwasgdtlru vwb16gso83 vwd72uy4ko vwu3f7h592 vwwh6g8pqf vwwlhoxzci
      vxbcuy3ta5 vxl0h2a7y6 vxqw1hdpje vy36gk8vvz vygmbkw0az vym80noeqp vyqh3wlfdk vz25ym9npq vz3olncpvq vzgwdm2dea
      vzqv72d03q w0k1nw3lt6 w0lkxupnow w0vxu9g7i4 w0wesj548x w0ybw27lmk w1h9ltqfc9 w1iafz395x w1n92jm2cq w1vlwpsr4j
      w1zyf4xayg w2hlxobl6o w2v9g89vm4 w391pnztz1 w3gfnwld70 w3rt6vstg2 w4zslxm8f7 w562dumo1g w56o38llt9 w57wkhqnm0
      w5wbb4z0r1 w6e84e0dio w6jqh4rxwq w6kx888i5p w6mnwnluut w71q3i5m01 w77v473lfi w7ca4sf9vt w7gbzbc7su w7n9ipzxgc
      w7ubwfjvee w8k8d4i0jm w8lynagh7j w8qj748r69 w9074juqcm w987riss53 w9jimh4hjt w9kr2smnsw w9ut2ow0m1 w9vexe0rqj
      w9wui1d0vh wa1rkyjfbz wa7ewetv6p wap4te5qjg wavhlyi85e waxzvbofju wazyxga0m5 wbd7cmniyj wbddhnmz99 wbfjy32w0b
      wbo4xxuj4t wbs73ebjq4 wbxf7l1s2s wc8jiz199j wckzfnasyh wclsmz3s6n wco4vzn2th wd5zrkl3rf wdba3koenz wdltn5rqbw
      we135n83le we5r79lshx wed4zy9u5s weovhqqlan weovor63ru weu9wgd0o3 wf17em069v wf87x5y4zu wfd5g0uv2l wfeqrst9sh
      wfoz2n8o8c wfu7r5qhym wg4mp4kn8e wg87g8zeok wga845ywmg wgtsjqzk9u wgy7zlikh5 wh30d2igpw wi9si8ddw6 widcxn0pis
      witbgbzv59 wiw3491saq wjgamngkna wji9hbmsvz wjiw0swcxf wjmcoz842c wjpppolt81 wk1owf20fl wkdwapszqg wkham7pgxc
      wkthx6ejee wkwrzuwfoq wkwwsnxf9q wlayf9cb3g wlcp61t3d6 wm3sdhb4dm wmdgnlwnbe wmjis6sv2t wmqr96kmgs wmukgy7spc
      wmx5spewt2 wn1vuwvoet wn48fd2qwj wnbmpjn12j wnjaofm07a wnsgozg95u wnui4by1vx wo4h8221a0 woh91w7mzl wop1t0q1mp
      wp2hq4vod9 wp5suyfhhk wp6id0f193 wpbf0kymhr wpetm6o2zy wpfr1wgetm wpy4euj0pr wq9jewntbo wqkidjsehr wrfwsej22i
      wsj450q87z wspm73y7eq wsqgipiep7 wssf3wypdv wsx675peqv wt67lgy06v wt6bpe94to wt7vj1i8n4 wt9gi3tw9k wti2tyligk
      wtuwco78bm wtux9frtbo wu432w1q0r wuu4l7uoeb wuz9svp290 wv119sy0l7 wvblryskyi wvd9mwte18 wvjwqp84z7 wvlx18itgy
      wvv3gf84w6 wwj1gehxx6 wwk6svjz0v wwn45ja8zn wx0fsbrlp6 wx1a6o8d07 wx81tsdopl wx8u50julm wx95z4odm1 wxs2j1dnz1
      wxxef9ew1g wyk5u5qftm wyp06rxzqr wytkjjo78i wyvfoxjisc wyzu45h21r wziaxqtyeb wziy2yul78 wzxdjj6dzx wzxfgn1rvy
      x04268qjet x0e190rehh x0rnf6gfy5 x0x0gystnf x11iinenrl x12ydfsyma x1dmmgu9ix x2d6zsrpzz x2t2b0b0s0 x2w4gj1hhl
      x2xwr1tezr x3wmxt1xrz x45qwoimdh x4ixfmir58 x4js27fqbn x4m3atcacy x4vr5dgnlj x58wiky3m4 x5i6rd5u87 x5qxqckbtn
      x69sa0p3fn x6gdhkt9x2 x7au7h3i7y x7dxu8e8wp x7k2ra9mkt x7u3bgyqzn x855bakd7y x8cx3s0svo x8dmvu27ac x8j2d698vd
      x9brj2za1u x9er600tjs x9hvj1ywwd x9l4wqpod7 x9usko735b xa24p7yc52 xa3gtuh68r xannjo6iaf xax13b4j3n xb18fm8eey
      xbmhdzfm08 xbmnd1ejtf xbuara7ny5 xc40mscfmg xcjank9yha xcku76cger xczza38rbf xd3flibfby xd8suntyqz xddog3gnu1
      xdheo1qug7 xdr2r5r70f xe181o81td xe7n6f0tq5 xemy9439uu xer1uht2qa xexc2cw1ah xf28bgsai8 xf4tuy44on xf8vnh8o0y
      xfat5sugzp xfjgvqhazh xgend5lh5k xghap46p40 xgx1do0750 xh0i9cj8rh xh9gkxjxfy xhhln80hq8 xhk5kcy7qn xhri0m6n80
      xj37jgbbl3 xjh3cxk1oo xjkw6kytdu xjxxwbinx4 xk1j7w3ozr xk2pe27rrg xkhzvxz733 xlm0p24lvx xly3hlbz07 xm1u2fwmxd
      xmjt2yu7lr xmxzj0udzc xn6eeoyuh2 xnp795n510 xnqxuhf63w xnsyjz1fd6 xnt6qs6gxz xntq0sk10l xo25zt9sbk xo2rihtoqd
      xpohxkh52l xq3e9ifwih xq6ga75g1m xq6z4swgzx xqilr7tdn8 xqwyovxkas xqygos8g90 xrbyyfwvou xrpyu4cv61 xs17dam33d
      xs50v42fok xshk5wghoz xssyck9ddi xt220mjpce xt7qsa0r59 xt85chwfza xt9xp5zyfm xtb3xzccay xtdc3krzbc xtnecaqvde
      xu3ln7xqib xudcaqyyx4 xunk2twifv xutx7cerz2 xuuqz9645s xv1xtkkkbk xv604dwysl xvuqzcagkd xvzjv0k642 xw732e2vaa
      xwi6k480x4 xx52ij4r4e xxc43afze1 xxvtiidrue xy4a7tjay5 xy5pe1ydw4 xyvmev3ksz xz8id1lvq0 xzbeyd00qq xzlh7vu08u
      xzmfknkjkh y01o89vi6q y07q85ejc5 y08bfxomgw y0dy45ilbr y0eqiptrv1 y0p44u7qxr y10ajbauy8 y110wo1x0b y15xk8n3ow
      y1c8ddtfqv y1e5kq23da y1k4y183ni y1tshw0o5n y1y0hviryd y206brorhl y20m64xxpz y23gzj0rjg y2e8wb8tye y2i5q7jqfg
      y3g9pggzha y44kd16422 y46uvxmk7h y4ix225mxz y4jdn1fh1a y4vdunkfq4 y4wbu93icb y5arnouucs y5dmgt1fih y5hrcci7oy
      y5i8rmryml y5pdwbb9u6 y67swiczma y69xuffgi5 y6optddwza y7272qh1rs y750xquv3k y79bqb0d9f y7hbhwaljz y7rs6fcxbt
      y8j0u3h9cf y8nkos1mff y8rapt6tn6 y94uugagrk y9j7f493i0 y9rckolr1w y9w1ujmxsz yaju6tw19n yannj1u23x yaqoysuac0
      yaybosnlf1 yb0etxpmvg ybox5kj3sb yc11wkur5x yc5brjl1gy yc9memnlud yc9snawvvj ycj93fwwqy yclevibzqt ycqniteqvw
      ycuogmr9um ycusn13xr9 ycyr8piztw ycyxv5cgxd yd4ep4dwuh yd5vara0bd yd6fw4a7ff yd959e2f65 ydaz828sb8 ydcks774l9
      yde2z45ing ydmnmkz5a8 ydt4qcw5y1 ydyc9pmwl8 ye2vd1d9mb yeb6df2bdh yebjoh7vqy yf2a4s1577 yf2jmt35on yfbocw1g9a
      yfstz46j4k yfw5ebedfa yglshup5qi ygoodf801n ygsecix859 ygtcx7ypkt ygtl6dx484 yh0xgf8s6c yh2yep8ggn yh43amlhx2
      yh6og9u4pc yh9b0ye8l9 yhfj9ql4pw yhpxqfkula yi8497kioz yi9vjow8zs yiiee43ukn yin6gzcji6 yiv2r16g3a yjhlmd7lcq
      yjqjizwjy2 yjvmypbohm yk5bl7c9zp yk7zk8cn5f ykaf49ssky ykzu2p2csm yldqqpalfs ylgwu7v2mf ylq8m7chzo yltfczph6o
      ymvuui3v5f yn58fe18cu ynky7kajav yoso28gbkn yostpwolcl yp40c9zh7b yp5iqdm2zm ypev1senb9 yq3og5mt5q yqa4vza3ge
      yquofd640t yqyxiyba12 yr0cwllrn2 yr4hc1s5nk yraxs3gswg yrdcxxmwn6 yrigbrmk84 yrvs26ojgb yry189bvdn ys20ivp8i7
      ysdy5jcfhs ysjdkfqdvy ysnjxzhc7x ysxtkm747v ythxj7rble ytm6ry5h39 ytmklqker3 ytsv20m1hv yu0hsalfl8 yu7bz8rgrw
      yu8quufemw yujgkt7qq2 yutwrk4d9i yv36zu8d8m yv8xebjml7 yv93uhbi18 yvftpjlolq yvt589qrjl yvyuyvq9ov yw4bp81iks
      ywhc44rskf ywhrv5ubf3 ywwjzxpqz4 yx0snqgs7o yxg38avhuw yxi940oa2t yxmjjc1rk2 yxnyi960kq yxpeg06yju yyqbnkmbt6
      yywmo3h8sn z087c8ftl8 z0yans3t8y z10ygide9r z132ef8hgl z1duz52olu z1je98bw2n z1l1wnzmom z24n721m1n z26m6ptiw5
      z2qytj0pvb z2ti2i8wmm z2x9w8w2v7 z3pcovnd6x z3u4v2szd0 z4kwmzn3jc z50jlorj37 z5dkr18ral z6642z1tj2 z67g8zxpg9
      z67lzloacy z68iid28kd z68tnvgmr6 z6ir7cp1o7 z6ye95gjv9 z74jmdzl5h z7dgpxargd z7kmg220xo z7si1akvjq z80sfdf124
      z8bz7spdjg z9kr9v9y36 z9ldkbpal8 za5rt93qvl za92hv0878 zariu1harn zavtd4dodw zbabnnpexl zbi10ohsg0 zbj6pdfhcp
      zbq81c9vvn zbqzg5s92f zc5beu4zjr zc5kff4vfh zc6bml4r3q zca71fexy8 zcmb2rkn2t zd0htpaqeh zddvq4nyu7 zdelxk9giv
      zdjjxbe9yp zdpts6xdoa zdqd1huyl8 zdsm28rxt6 ze4rf6srk1 ze5w71xzzz zeeagjcfbi zekehojb9h zew5ezju2k zfdg36tq8u
      zfunehu9hu zfzpo17e8l zg3024gsow zgicw3q5fs zgrgc79gjh zgu5oq60u8 zhd481sz78 zhor7b06vv ziy9q6ry9d zj3nqhdliy
      zj8q32tpoq zjf9urcfi7 zjr6448g8o zk19ih4wh9 zkamkhswrw zkfw5qg2t2 zkqtcrt8b4 zktm7fsebc zl1lgizqgz zlapfr9rab
      zlhlq9ako0 zlymdo4eq6 zm4tj2i2sn zm6dcuu6dg zmfbt4api3 zmryiccbx4 zmy3fn59x6 zmzxhp05lr znc9iea5sz znfhixf7ln
      znilz6ti5r znxt2s9d4b zo71adgvxc zo8okao858 zob4hiumtw zodif8k12q zoh1gk5yqg zpgbffj235 zpwnkwyf5o zq8gije0oi
      zqd5ai3vzw zqg8mx4yff zqt4xqru8c zqu5m8yo6q zqydp8aiy7 zr7hxljtld zrw60epw27 zs1ix5hdim zs4p7glfq6 zs978g8d92
      zsa9so15zj zsydg52dlt zt6zhtyivd zt9x5sgoap ztwp3gqfl1 zu1u45tul0 zu4wojyo4t zuet4fbxnk zux2hydcji zvb68bnen2
      zvhe4jczrl zvjdszfk7g zvnvndx7rf zvr8lofgg8 zw2oikhabv zwwkklnuxh zx5zjxy8h1 zxezxr3246 zxlx9oelsc zy4ah16vdg
      zycub4xuxw zyd42xpin1 zydls8v4ps zyhedt45dd zyo37nee5z zyprubb8zh zz2o202yra zzhv64x9av zzr6uhrmvb`,
  },
  {
    status: 'confirmed',
    basis: 'QEMU 11.1.3, on goal-directed cases',
    pages: `
      04kim19ub0 2wbjsvvf6b 3y5ya11wg5 48zna7ubga 4fcl7daygq 4rhuy1fui9 4ze7pnl9lg 5o14qr0b0g 7tikz1hoop 8blcnmaaar
      bi8y0vr92l ck47sro068 dm55jxzzvt ep1dmq96i2 ezooxrq01c iodjzzxzbs jv0j5923z2 krek0u498m lq7lyhdh0p nu1kllos7r
      q4930et1l1 qmyvwyk0bi qsyckoghsp rrogtva8vn swzplst3n2 upi1324pdt uqqhdwhwxd v2zalavs7u v4qze0rkq1 verqm74a5r
      wtot7354fi xgi0suer45 yre6st2cnd zf59z7gzis zzqpaj0j4m`,
  },
  {
    status: 'confirmed',
    basis:
      'QEMU 7.2.22 with FPCR.AH, FIZ, NEP and EBF clear, on 32 random cases for each encoding; QEMU 11.1.3 differs',
    pages: `
      01i9vyk1ru 062tdjhmth 191lnxz5fz 1pt19o8ccz 3ls7ou728v 3prgjlewx6 45whsbk68p 480pey0oc1 5d2u4gwr53 5s1fnkzzyh
      5sp7ur0l66 6yga5zgdsa 881q3ilhq1 8wbs1kodrm 90w1248ncu agr37qa4pp ah97ivma3g b4dz2qrnta ba5rk60slq blny3nueam
      bqrb5xy057 csytcf5tnv dk09o6uc45 fkcogdkjru footwrgkf4 fu66rruf44 go19rcysqi gwq1aqtb6j h7lhxj64io h89rnc97ru
      hej1avlwgj i2ydglod1m i89izdt22p jg7ix9077x jphw8g7qym kmqr762idt koqm7atjdn n67dgq8c9p napu14ojlg oh18puopc7
      ojd4xgxtmw pkma22jmyv pntherte0l pufrtio04r rcsgmys4t5 ri7dqg81ww s17gq7e4m2 s43efsfkqv s62388gfyw syhna4irr2
      tcrsj9ghpi u0jh4ucqes va43vvab77 vqa91vcrak wdjt832b5f xzi3msk5u6 yis3ij2vfg zfpqw2nbgt zx1zbi745z`,
  },
  {
    status: 'confirmed',
    basis: 'QEMU 7.2.22, on 32 random cases for each encoding',
    pages: `
      241xlkiu72 9z6149osl7 d8n3xtasqt m71ep853ov ojpofbzsv6`,
  },
  {
    status: 'confirmed',
    basis: 'QEMU 7.2.22, on 32 random cases for each encoding; QEMU 11.1.3 differs',
    pages: `
      0nyztp639r 2hhgoqzzhs 3ajkr467et 474f6x6z78 58g7yytkig 6dh0ss7amp 6hsyz4qlv7 7j01qr4dw5 9pfbqz6kuc 9tb85g3yfi
      b5tdxroegt fl8y01zx2g ftwa7ly3ag g0mlc07i1v g6vl19putv hcizjzxnts iohuvb6j8k jwmxra6dc7 k10uneh2y7 noydezwrme
      o9qwzhospp pe6libzrq4 pri9lq3s4a qyq9q7jgry rp0i9u65ms vh5ewhig30 xxufe9lxc5 y4x5cahhpi yp8cpjll1c yyg0exilvs
      znxgzmngjg`,
  },
  {
    status: 'unconfirmed',
    basis: 'QEMU 11.1.3 agrees on only some encodings; QEMU 7.2.22 agrees on only some encodings',
    pages: `
      sioqr1e0fh`,
  },
  {
    status: 'unconfirmed',
    basis:
      'QEMU 11.1.3 agrees on only some encodings; QEMU 7.2.22 with FPCR.AH, FIZ, NEP and EBF clear agrees on only some encodings',
    pages: `
      kcg3cea897 yya7m0aqwh`,
  },
  {
    status: 'unconfirmed',
    basis: 'QEMU 11.1.3 differs',
    pages: `
      8f43nniyro b5qotl3dfn qrmbgui8ef`,
  },
  {
    status: 'unconfirmed',
    basis: 'QEMU 11.1.3 differs; QEMU 7.2.22 differs',
    pages: `
      0vq9wr9k7k 2qrgjyjhed 3rr5x0ay5b 4ob8t1h3dh 5n9cxmpstg 65c8a3l1r9 6t4z262g16 7dlmiyex2s 7nbmi74k8w 7yibi91dq0
      8ctj6rrvr4 9fitxxf78i 9oysyqd4xh akwflojfqk cw692l026y d9ioo0wvyf da522gzdis fbdhhjs1kp g38u79y2at gbsuzuum0v
      hg7rbm0h9x hr86m1ut46 i86sznsm01 ijhq9cl4c4 jjmceis1bj jszdos3fq7 lou5gnytdp minwccotpq mphk8krfu1 nqoob4gp6u
      nzk6t93lea o0vvpnqguq o8jstjamb6 oplx6fa78g qghiumh2tc rt3fwtonk3 t07d4lc0ie t3r6i8qpl6 u5elzx4e4e u9i7hlquh1
      uaf7m7fk20 vkkh0pyxk0 vu39h8dmkn yu64054yj9 zjgid0avza`,
  },
  {
    status: 'unconfirmed',
    basis: 'it does not run on this model',
    pages: `
      0n0ibw2oq8 0oxrv013vo 0shirm366v 0wwxkx0ey2 19rqsobjhl 4ja6xfba43 4ywjgpq7at 5lp1sb2pz3 5tdbz5ivn3 67nvkutaig
      6ihojrvlfz 6tw2booysf 7c6348cgs7 83arr1yv7q 91ftsy5p65 94tk1gprlu 95sdi1m5ti 9fuow5zg6l 9hhk9jwa8u 9mu5481kod
      9s4yuku09i 9uctyecvaq 9ueososxrd abqnbqbujj afcfh9dmes bqrgwmmff0 c6q7d9u8ey cs2gtgqymh cubahes2tz d2w59jkzz4
      dkynq7os75 dng52b92ld dnrjf7pgqu e451250ypj e666sp8jub ehc3nio8np eu5dse63yi eyolcz4qtf f3plt0svh5 ff0cg373mw
      h94v333fsn hk0kyduykd ifyoxhrkam imn0g7u6w0 is6kfmn19d iub32evcff jbxwavbu09 jnpr0f8knw js2vmlufec jvho69m7w2
      keetk7yam3 knw1e38urz kt1rxcn43v l0dijb79ke lnfg1ihp5c lpwohx93za lxa7kk84kh me85fbdkpi mhkqfdbmym n2ca8gcgyt
      o34q6lowee o68h9i7v2a p953a46e6l pu3rh0009a qvmejg7j6z rb66gginv9 rjv3vi34ep u1049jevzm ui9qlv14u0 uox7f3pir1
      uqxm71i8u1 uxxliowae3 v96vf0j73u vhv54st36w vkqiiydcvb vu2i3hdg9y wg9iqye4i4 xa9t5dyh0z xcbb94bsxi y02s8ulp49
      ydfov9hoqd yp3ng379el z0ffsuatkx`,
  },
  {
    status: 'unconfirmed',
    basis: 'nothing was at hand to compare it with',
    pages: `
      0k5q1htsxg 0uhjh3ofs4 0yp3msa7av 17t36nf1ua 189zzoxc3p 1jgbetvl4u 1vke79d8mo 3bup1f401r 3z5seb6d09 4wszuh1goz
      5687ha7p2t 57nusgdbhh 5ko3f6vw4q 5w40oi67un 6dxqmqd5e6 7hth11t6q2 96aj83f0zj 9bz7gjn7ir 9olkaqxpso atx1t4wugq
      b0sactbswb b6bndow92c b9js219fw9 bhgzsrucp0 cnak0x5c8d cxk0r9pis8 dwy8hkndhs dz6bwp7lnf eihq4psxiq euz8sli9oq
      f0r5o67wiy f2avskxyah f31e1gppxr f5z6t4j9mc fi6at9skm5 gaa7gxyxoe ghdkwk5v6z ghiesreo1j gpop4vuk0q gsiotihx9a
      hf1zhrfd9q hiudg5mefi hpqdqx4e7e hs0q9n32nh hscledl7hh iauc5d0jc7 ijfdy6i8vc iptg37oga0 ir1t0diu3e ivkz7it3df
      iwqdlmhsb3 jc0lfzam26 jk7yyesk3a jncaei8ese ki3hcgpawu kr234bedd4 ksybjafhzg kv9ylfb1p0 ky8clbz6pr l0ofclt2x9
      lhfg4rg296 llf6hdehkm lp7uhdzzmt ltcaq5i3at m0eycnpm52 m5ymzbp15x m7347x6h3x m7acrtlkmm mgj9ss8318 mjef1dm4eu
      mju1ogyrcl n5m4ayzt52 o13xp1jgea offw96tgo4 p5foypvu3x pnxhen135r pznzamp8wa pzsctsr3gl q4s807vaug qginbfj6bn
      r8xwigvoth rc6xkrlsnx rracfxa9ez s5vvtiqxta sgfsx9mjam sumrhz403x t5t7els3bd unfqli7dze v5kq8ing2y v6rt5qo6gd
      w4pvh4tp1y xfzh236a3o xpzkiw6ef9 xs9zu9gwpj xtg184e5qt xvxrwbownk xxilto9dig zeufb5ql1l zlj96fmob1`,
  },
];
